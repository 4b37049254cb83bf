/** Internal: serves commands as tools over the Model Context Protocol. Only this package needs the SDK. */
@NullMarked
package io.github.aphelper.internal.entry.mcp;

import org.jspecify.annotations.NullMarked;
