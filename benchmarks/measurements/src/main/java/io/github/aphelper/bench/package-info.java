/** Measures this starter beside its peers, and fuzzes it. */
@NullMarked
package io.github.aphelper.bench;

import org.jspecify.annotations.NullMarked;
