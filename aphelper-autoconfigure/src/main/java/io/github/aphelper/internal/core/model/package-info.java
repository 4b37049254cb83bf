/** The immutable description of a program, the same whichever format it was read from. */
@NullMarked
package io.github.aphelper.internal.core.model;

import org.jspecify.annotations.NullMarked;
