/** Reads a definition, parses lines and writes help. This package uses neither Spring nor the terminal. */
@NullMarked
package io.github.aphelper.internal.core;

import org.jspecify.annotations.NullMarked;
