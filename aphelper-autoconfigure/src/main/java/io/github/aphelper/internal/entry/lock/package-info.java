/** The locks of commands that have {@code lock: true}. */
@NullMarked
package io.github.aphelper.internal.entry.lock;

import org.jspecify.annotations.NullMarked;
