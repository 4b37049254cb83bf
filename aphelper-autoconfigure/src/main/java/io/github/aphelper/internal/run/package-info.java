/** Runs command lines: one-shot, in a script, in a test or for the shell, all through one executor. */
@Internal
@NullMarked
package io.github.aphelper.internal.run;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
