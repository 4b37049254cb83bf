/** Prints a command's result, and provides the streams, prompts and progress line that its method uses. */
@NullMarked
package io.github.aphelper.internal.command.result;

import org.jspecify.annotations.NullMarked;
