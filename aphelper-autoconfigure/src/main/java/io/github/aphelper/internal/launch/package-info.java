/** Everything between {@code main} and the context: whose argument is whose, early answers, quiet logs, and the exit. */
@Internal
@NullMarked
package io.github.aphelper.internal.launch;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
