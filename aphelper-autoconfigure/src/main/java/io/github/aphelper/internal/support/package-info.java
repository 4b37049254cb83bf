/** Each package here joins one other project to a run, as a {@code RunListener} bean that exists only where that project does. */
@NullMarked
package io.github.aphelper.internal.support;

import org.jspecify.annotations.NullMarked;
