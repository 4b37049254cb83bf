/** Reads Boot's configuration before there is a context, and controls which arguments it contains. */
@NullMarked
package io.github.aphelper.internal.entry.config;

import org.jspecify.annotations.NullMarked;
