/** The benchmark's program on Spring Shell. */
@NullMarked
package io.github.aphelper.bench.shell;

import org.jspecify.annotations.NullMarked;
