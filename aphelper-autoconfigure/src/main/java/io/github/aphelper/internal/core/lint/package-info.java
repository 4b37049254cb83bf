/** Finds what is legal in a definition but probably not meant, for {@code --aphelper-check}. */
@NullMarked
package io.github.aphelper.internal.core.lint;

import org.jspecify.annotations.NullMarked;
