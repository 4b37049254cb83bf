/** Internal: holds a definition against an earlier one, by what each does with the same lines. */
@NullMarked
package io.github.aphelper.internal.core.diff;

import org.jspecify.annotations.NullMarked;
