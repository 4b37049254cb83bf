/** What a command's method gets to write with, and how its result is printed. */
@NullMarked
package io.github.aphelper.internal.command.result;

import org.jspecify.annotations.NullMarked;
