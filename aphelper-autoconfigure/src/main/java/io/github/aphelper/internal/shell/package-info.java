/** The interactive shell, on Spring Shell and JLine. A one-shot run of one of our commands loads nothing from here. */
@Internal
@NullMarked
package io.github.aphelper.internal.shell;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
