/** Runs many lines in a row: the interactive shell on JLine, and scripts. */
@NullMarked
package io.github.aphelper.internal.entry.shell;

import org.jspecify.annotations.NullMarked;
