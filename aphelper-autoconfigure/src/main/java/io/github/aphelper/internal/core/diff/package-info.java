/** Compares a definition with an earlier one, by parsing the same command lines with both. */
@NullMarked
package io.github.aphelper.internal.core.diff;

import org.jspecify.annotations.NullMarked;
