/** Reads a definition, parses lines and writes help. It uses no Spring, no terminal and nothing of the process. */
@NullMarked
package io.github.aphelper.internal.core;

import org.jspecify.annotations.NullMarked;
