/** Applies the plan to a {@code SpringApplication}, from {@code main} to the exit. */
@NullMarked
package io.github.aphelper.internal.entry.launch;

import org.jspecify.annotations.NullMarked;
