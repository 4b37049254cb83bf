/** Lays out usage, help and error messages as styled text whose characters are argparse's. */
@Internal
@NullMarked
package io.github.aphelper.internal.help;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
