/** Joins parsing, rules and help into the outcome of a command line. */
@Internal
@NullMarked
package io.github.aphelper.internal.outcome;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
