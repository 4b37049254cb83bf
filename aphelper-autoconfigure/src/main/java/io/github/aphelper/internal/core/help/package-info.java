/** Lays out usage, help and error messages as styled text whose characters are argparse's. */
@NullMarked
package io.github.aphelper.internal.core.help;

import org.jspecify.annotations.NullMarked;
