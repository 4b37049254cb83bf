/** Generates documents from the definition. Whatever the definition's texts hold stays text in each of them. */
@NullMarked
package io.github.aphelper.internal.core.docs;

import org.jspecify.annotations.NullMarked;
