/**
 * Tab completion. A {@link io.github.aphelper.internal.completion.Menu} says what may come next at a command; the
 * interactive shell walks the menus directly, and the scripts for bash, zsh and fish carry them as tables.
 */
@Internal
@NullMarked
package io.github.aphelper.internal.completion;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
