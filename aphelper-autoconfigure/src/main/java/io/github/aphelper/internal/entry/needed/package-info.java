/** {@code aphelper.beans=needed}: creates a bean only when a command needs it, and then starts it as a refresh would have. */
@NullMarked
package io.github.aphelper.internal.entry.needed;

import org.jspecify.annotations.NullMarked;
