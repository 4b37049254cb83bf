/** PostgreSQL: a cancelled run's statement is cancelled on the server. */
@NullMarked
package io.github.aphelper.internal.support.postgres;

import org.jspecify.annotations.NullMarked;
