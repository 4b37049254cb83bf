/** Spring's {@code RestClient}: a failed request is one line for the user. */
@NullMarked
package io.github.aphelper.internal.support.http;

import org.jspecify.annotations.NullMarked;
