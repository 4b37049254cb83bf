/** Internal: runs a line in an application that is already up, over a Unix domain socket. Both ends are here. */
@NullMarked
package io.github.aphelper.internal.entry.attach;

import org.jspecify.annotations.NullMarked;
