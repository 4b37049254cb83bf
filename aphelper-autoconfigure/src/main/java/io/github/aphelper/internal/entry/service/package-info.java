/** Adjusts the logging and the properties of an application that runs a command. */
@NullMarked
package io.github.aphelper.internal.entry.service;

import org.jspecify.annotations.NullMarked;
