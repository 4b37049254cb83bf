/**
 * Everything below this package is internal: it is public only so that the library's own packages can reach it, and may
 * change in any release.
 */
@NullMarked
package io.github.aphelper.internal;

import org.jspecify.annotations.NullMarked;
