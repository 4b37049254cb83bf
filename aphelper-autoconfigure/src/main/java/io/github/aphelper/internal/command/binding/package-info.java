/** Binds each command to a bean method at start-up, and calls it with converted values. */
@NullMarked
package io.github.aphelper.internal.command.binding;

import org.jspecify.annotations.NullMarked;
