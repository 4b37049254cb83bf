/** Lays out usage, help and error messages as styled text, whose plain characters match argparse's output. */
@NullMarked
package io.github.aphelper.internal.core.help;

import org.jspecify.annotations.NullMarked;
