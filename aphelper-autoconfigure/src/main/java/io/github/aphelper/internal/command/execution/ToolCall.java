package io.github.aphelper.internal.command.execution;

import io.github.aphelper.Progress;
import io.github.aphelper.internal.core.parse.NamedValues;
import io.github.aphelper.internal.terminal.CallerOutput;

/**
 * A call from another program, which gives values by name and takes the result as JSON.
 *
 * @param result where a result that has a schema goes, apart from what the method prints
 */
public record ToolCall(NamedValues values, Progress progress, CallerOutput result) {}
