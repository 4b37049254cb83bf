/** What a command line runs in: three streams, perhaps a terminal, and environment variables. It loads no JLine. */
@Internal
@NullMarked
package io.github.aphelper.internal.host;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
