/** The shell's history: its file, and the masks that keep secrets out of it. */
@NullMarked
package io.github.aphelper.internal.entry.history;

import org.jspecify.annotations.NullMarked;
