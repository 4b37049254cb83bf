package io.github.aphelper.internal.core.model;

/** A bean that a definition names as a {@code type} or an {@code action}. */
public record BeanName(Place place, String name) {}
