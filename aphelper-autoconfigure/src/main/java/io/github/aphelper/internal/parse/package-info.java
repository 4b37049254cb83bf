/** Matches words to a command's arguments, with argparse's results, in time linear in the number of words. */
@Internal
@NullMarked
package io.github.aphelper.internal.parse;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
