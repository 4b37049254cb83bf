package io.github.aphelper.internal.core.model;

/**
 * A sample use of a command.
 *
 * @param line what follows the command's name, as typed in a shell
 */
public record Example(Place place, String line, String help) {}
