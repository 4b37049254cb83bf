/** Generates documents from the definition. Whatever the definition's texts hold stays text in each of them. */
@Internal
@NullMarked
package io.github.aphelper.internal.docs;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
