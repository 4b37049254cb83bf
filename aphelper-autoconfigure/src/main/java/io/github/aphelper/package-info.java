/** The public API: load a definition with {@link io.github.aphelper.Cli}, and write the methods that it names. */
@NullMarked
package io.github.aphelper;

import org.jspecify.annotations.NullMarked;
