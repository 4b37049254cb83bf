/** The benchmark's program on picocli's Spring Boot starter. */
@NullMarked
package io.github.aphelper.bench.picocli;

import org.jspecify.annotations.NullMarked;
