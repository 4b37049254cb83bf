/** Runs one command line for a caller against an application context. */
@NullMarked
package io.github.aphelper.internal.command;

import org.jspecify.annotations.NullMarked;
