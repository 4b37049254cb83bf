/** How Python reads, compares and prints the values that argparse handles. */
@Internal
@NullMarked
package io.github.aphelper.internal.python;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
