/** Keeps the database within reach while a result is printed. Each library's classes are loaded only where it is. */
@NullMarked
package io.github.aphelper.internal.command.data;

import org.jspecify.annotations.NullMarked;
