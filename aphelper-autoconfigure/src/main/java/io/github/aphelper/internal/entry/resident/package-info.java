/** The warm process of {@code --aphelper-resident}. */
@NullMarked
package io.github.aphelper.internal.entry.resident;

import org.jspecify.annotations.NullMarked;
