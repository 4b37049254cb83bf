/** A small program built on the starter. Its definitions are cli.jsonc and git.json. */
@NullMarked
package io.github.aphelper.demo;

import org.jspecify.annotations.NullMarked;
