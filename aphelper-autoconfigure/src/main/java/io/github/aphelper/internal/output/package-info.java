/** What a command's method gets to write with, and how its result is printed. */
@Internal
@NullMarked
package io.github.aphelper.internal.output;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
