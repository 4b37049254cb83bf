/** Keeps a command from harming its service: holds back background work, awaits tasks, and moves logs. */
@NullMarked
package io.github.aphelper.internal.entry.service;

import org.jspecify.annotations.NullMarked;
