package io.github.aphelper.internal.core.model;

import org.jspecify.annotations.Nullable;

/**
 * What an argument does to its destination.
 *
 * @param bean the bean that acts, for {@link Action#BEAN}
 * @param constant argparse's {@code const}; for {@link Action#VERSION}, the text to print
 * @param initial argparse's {@code default}, which may be {@link Suppress#SUPPRESS}
 */
public record ActionSpec(
        Action action,
        @Nullable BeanName bean,
        @Nullable Object constant,
        @Nullable Object initial) {}
