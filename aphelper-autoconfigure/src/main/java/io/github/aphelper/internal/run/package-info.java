/** Holds the run, which owns a command from its first word to its last byte, and tracks the threads that work for it. */
@NullMarked
package io.github.aphelper.internal.run;

import org.jspecify.annotations.NullMarked;
