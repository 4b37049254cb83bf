/** The benchmark's program on this starter. */
@NullMarked
package io.github.aphelper.bench.ours;

import org.jspecify.annotations.NullMarked;
