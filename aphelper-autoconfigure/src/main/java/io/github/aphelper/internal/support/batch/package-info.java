/** Spring Batch: a cancelled run's job stops, and loses no item. */
@NullMarked
package io.github.aphelper.internal.support.batch;

import org.jspecify.annotations.NullMarked;
