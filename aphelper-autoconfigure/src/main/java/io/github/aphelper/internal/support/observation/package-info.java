/** Micrometer: each command is an observation. */
@NullMarked
package io.github.aphelper.internal.support.observation;

import org.jspecify.annotations.NullMarked;
