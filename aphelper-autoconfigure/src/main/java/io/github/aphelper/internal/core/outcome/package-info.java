/** Joins parsing, rules and help into the outcome of a command line. */
@NullMarked
package io.github.aphelper.internal.core.outcome;

import org.jspecify.annotations.NullMarked;
