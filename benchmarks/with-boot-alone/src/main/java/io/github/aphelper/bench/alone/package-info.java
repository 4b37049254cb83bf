/** The floor: Spring Boot with no command-line library at all. */
@NullMarked
package io.github.aphelper.bench.alone;

import org.jspecify.annotations.NullMarked;
