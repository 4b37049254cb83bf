/**
 * Tab completion. A {@link io.github.aphelper.internal.core.completion.CommandMenu} says what may come next at a
 * command; the interactive shell walks the menus directly, and the scripts for the system shells contain them as
 * tables.
 */
@NullMarked
package io.github.aphelper.internal.core.completion;

import org.jspecify.annotations.NullMarked;
