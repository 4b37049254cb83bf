/**
 * Each package here integrates one other project with a run, through a {@code RunListener} bean that exists only if
 * that project is present.
 */
@NullMarked
package io.github.aphelper.internal.support;

import org.jspecify.annotations.NullMarked;
