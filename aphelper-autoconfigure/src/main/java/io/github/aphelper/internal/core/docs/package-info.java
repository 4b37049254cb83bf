/**
 * Generates documents from the definition. Each format escapes the definition's texts, so that they cannot inject
 * markup.
 */
@NullMarked
package io.github.aphelper.internal.core.docs;

import org.jspecify.annotations.NullMarked;
