/** Internal: the launcher's script, and its client for a process that is up. They use neither Spring nor Jackson. */
@NullMarked
package io.github.aphelper.internal.entry.launcher;

import org.jspecify.annotations.NullMarked;
