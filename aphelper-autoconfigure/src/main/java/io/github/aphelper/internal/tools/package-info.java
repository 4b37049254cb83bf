/** The hidden first arguments, such as {@code --aphelper-check}. */
@Internal
@NullMarked
package io.github.aphelper.internal.tools;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
