/** The key {@code lock: true}: a lock file, and optionally a lock in Spring Integration's registry. */
@NullMarked
package io.github.aphelper.internal.support.lock;

import org.jspecify.annotations.NullMarked;
