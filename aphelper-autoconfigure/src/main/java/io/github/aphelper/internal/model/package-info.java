/** The immutable description of a program, the same whichever format it was read from. */
@Internal
@NullMarked
package io.github.aphelper.internal.model;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
