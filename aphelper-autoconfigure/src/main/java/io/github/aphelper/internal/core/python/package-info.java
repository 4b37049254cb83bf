/** How Python reads, compares and prints the values that argparse handles. */
@NullMarked
package io.github.aphelper.internal.core.python;

import org.jspecify.annotations.NullMarked;
