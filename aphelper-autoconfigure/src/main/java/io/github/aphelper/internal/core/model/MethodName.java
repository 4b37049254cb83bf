package io.github.aphelper.internal.core.model;

import org.jspecify.annotations.Nullable;

/** A bean method that a definition names, as {@code bean.method} or as a bare {@code method}. */
public record MethodName(Place place, @Nullable String bean, String method) {
    @Override
    public String toString() {
        return bean == null ? method : bean + "." + method;
    }
}
