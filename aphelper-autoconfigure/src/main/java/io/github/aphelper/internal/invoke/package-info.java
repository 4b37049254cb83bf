/** Binds each command to a bean method at start-up, and calls it with converted values. */
@Internal
@NullMarked
package io.github.aphelper.internal.invoke;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
