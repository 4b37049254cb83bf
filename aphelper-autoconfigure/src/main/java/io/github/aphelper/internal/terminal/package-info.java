/** A caller's streams and terminal: widths, encodings, questions, and every difference between platforms. */
@NullMarked
package io.github.aphelper.internal.terminal;

import org.jspecify.annotations.NullMarked;
