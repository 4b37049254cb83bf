/** Decodes the text that people save and type, and keeps it harmless on its way to a terminal. */
@NullMarked
package io.github.aphelper.internal.core.text;

import org.jspecify.annotations.NullMarked;
