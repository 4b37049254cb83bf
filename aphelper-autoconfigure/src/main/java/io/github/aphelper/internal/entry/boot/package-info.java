/** The way in from {@code main}: Boot's arguments, early answers, quiet logs, the runner and the exit. */
@NullMarked
package io.github.aphelper.internal.entry.boot;

import org.jspecify.annotations.NullMarked;
