/** Joins Spring Shell's commands and the definition's, in both directions. */
@NullMarked
package io.github.aphelper.internal.entry.springshell;

import org.jspecify.annotations.NullMarked;
