/** Logging: the two log lines of each run, and the action {@code verbosity}. */
@NullMarked
package io.github.aphelper.internal.support.logging;

import org.jspecify.annotations.NullMarked;
