/** Reads a definition in either format, checks it whole, and builds the model. */
@NullMarked
package io.github.aphelper.internal.core.definition;

import org.jspecify.annotations.NullMarked;
