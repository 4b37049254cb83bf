/** The command scope, which also stands in for the request scope while a command runs. */
@NullMarked
package io.github.aphelper.internal.support.scope;

import org.jspecify.annotations.NullMarked;
