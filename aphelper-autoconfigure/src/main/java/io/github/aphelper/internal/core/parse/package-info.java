/**
 * Matches words to a command's arguments with argparse's results, in linear time, and checks {@code requires} rules.
 */
@NullMarked
package io.github.aphelper.internal.core.parse;

import org.jspecify.annotations.NullMarked;
