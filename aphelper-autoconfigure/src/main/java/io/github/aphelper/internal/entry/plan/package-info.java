/** Decides what a run is for. It uses no Spring, and reads no file or stream. */
@NullMarked
package io.github.aphelper.internal.entry.plan;

import org.jspecify.annotations.NullMarked;
