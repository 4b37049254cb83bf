/** Internal: the entry points. Each builds a caller, and passes a line's words to the shared executor. */
@NullMarked
package io.github.aphelper.internal.entry;

import org.jspecify.annotations.NullMarked;
