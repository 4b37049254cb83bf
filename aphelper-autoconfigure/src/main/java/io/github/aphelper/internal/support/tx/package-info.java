/** Spring's transactions: a cancelled run does not commit, and a stream is read inside its method's transaction. */
@NullMarked
package io.github.aphelper.internal.support.tx;

import org.jspecify.annotations.NullMarked;
