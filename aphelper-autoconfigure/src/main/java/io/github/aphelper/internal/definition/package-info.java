/** Reads a definition in either format, checks it whole, and builds the model. */
@Internal
@NullMarked
package io.github.aphelper.internal.definition;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
