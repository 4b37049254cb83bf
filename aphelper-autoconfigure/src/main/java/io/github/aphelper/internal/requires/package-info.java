/** Checks the {@code requires} rules against the final values of a parse. */
@Internal
@NullMarked
package io.github.aphelper.internal.requires;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
