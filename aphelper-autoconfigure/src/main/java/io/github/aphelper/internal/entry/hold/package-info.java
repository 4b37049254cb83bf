/** Holds back a service's background work while a command runs, and reports what still starts. */
@NullMarked
package io.github.aphelper.internal.entry.hold;

import org.jspecify.annotations.NullMarked;
