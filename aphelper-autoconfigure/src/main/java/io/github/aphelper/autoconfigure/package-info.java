/** The auto-configuration. Its class may be named to order or exclude it; its methods are not part of the API. */
@NullMarked
package io.github.aphelper.autoconfigure;

import org.jspecify.annotations.NullMarked;
