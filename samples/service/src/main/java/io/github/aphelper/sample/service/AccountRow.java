package io.github.aphelper.sample.service;

/** A row of the export. JPA does not keep a projection in memory, as it would an entity. */
public record AccountRow(String login, boolean locked) {}
