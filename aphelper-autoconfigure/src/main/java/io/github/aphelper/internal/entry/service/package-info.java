/** What a command needs beside a service's beans: its background tasks, its logs and its properties. */
@NullMarked
package io.github.aphelper.internal.entry.service;

import org.jspecify.annotations.NullMarked;
