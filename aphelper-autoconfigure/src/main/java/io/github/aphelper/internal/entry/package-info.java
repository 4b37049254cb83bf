/** Internal: the ways in. Each builds a caller, and hands words to the one executor. */
@NullMarked
package io.github.aphelper.internal.entry;

import org.jspecify.annotations.NullMarked;
