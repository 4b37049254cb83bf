/** The ways in. Each builds a caller and hands words to the executor. */
@NullMarked
package io.github.aphelper.internal.entry;

import org.jspecify.annotations.NullMarked;
