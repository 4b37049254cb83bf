/** Spring's executors and {@code @Async}: what a run hands to them becomes its tasks. */
@NullMarked
package io.github.aphelper.internal.support.async;

import org.jspecify.annotations.NullMarked;
