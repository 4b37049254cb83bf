/** The executor, which takes a line from its words to an exit code, and the hidden flags. */
@NullMarked
package io.github.aphelper.internal.command.execution;

import org.jspecify.annotations.NullMarked;
