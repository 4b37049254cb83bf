/** JPA: the entity manager stays open while a result is printed. */
@NullMarked
package io.github.aphelper.internal.support.jpa;

import org.jspecify.annotations.NullMarked;
