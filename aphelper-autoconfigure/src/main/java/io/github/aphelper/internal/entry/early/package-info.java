/** What happens before Spring is loaded: reading the settings, answering help, and loading classes ahead. */
@NullMarked
package io.github.aphelper.internal.entry.early;

import org.jspecify.annotations.NullMarked;
