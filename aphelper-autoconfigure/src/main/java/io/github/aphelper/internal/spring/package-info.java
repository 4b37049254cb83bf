/** What the auto-configuration is made of: conditions, the runner, failure analysis and ahead-of-time hints. */
@Internal
@NullMarked
package io.github.aphelper.internal.spring;

import io.github.aphelper.internal.Internal;
import org.jspecify.annotations.NullMarked;
