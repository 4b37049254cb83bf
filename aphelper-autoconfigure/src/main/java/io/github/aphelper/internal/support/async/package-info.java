/** Turns the work that a run hands to Spring's executors or to {@code @Async} methods into tasks of that run. */
@NullMarked
package io.github.aphelper.internal.support.async;

import org.jspecify.annotations.NullMarked;
