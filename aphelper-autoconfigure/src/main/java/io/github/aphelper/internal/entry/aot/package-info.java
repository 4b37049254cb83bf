/** Spring's AOT step and native images: the hints, the image's options, and the conditions that a build has fixed. */
@NullMarked
package io.github.aphelper.internal.entry.aot;

import org.jspecify.annotations.NullMarked;
