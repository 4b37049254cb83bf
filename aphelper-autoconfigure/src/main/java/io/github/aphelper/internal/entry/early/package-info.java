/** Reads the settings, answers help and preloads classes before Spring is loaded. */
@NullMarked
package io.github.aphelper.internal.entry.early;

import org.jspecify.annotations.NullMarked;
