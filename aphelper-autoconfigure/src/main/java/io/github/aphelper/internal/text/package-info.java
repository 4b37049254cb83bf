/** Decodes the text that people save and type, and keeps it harmless on its way to a terminal. */
@Internal
@NullMarked
package io.github.aphelper.internal.text;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
