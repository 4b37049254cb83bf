/** Everything in and below this package may change in any release. */
@Internal
@NullMarked
package io.github.aphelper.internal;

import org.jspecify.annotations.NullMarked;
