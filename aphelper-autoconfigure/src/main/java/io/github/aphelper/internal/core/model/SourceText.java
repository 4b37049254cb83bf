package io.github.aphelper.internal.core.model;

/** A definition file's name and text, with line feeds as its only line ends. The text of a Map is empty. */
public record SourceText(String name, String text) {}
