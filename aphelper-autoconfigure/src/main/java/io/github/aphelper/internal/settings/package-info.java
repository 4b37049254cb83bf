/** The {@code aphelper.*} properties, read the same way before Spring has started and after. */
@Internal
@NullMarked
package io.github.aphelper.internal.settings;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
