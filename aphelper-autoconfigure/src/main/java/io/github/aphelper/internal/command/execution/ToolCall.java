package io.github.aphelper.internal.command.execution;

import io.github.aphelper.Progress;
import io.github.aphelper.internal.core.parse.NamedValues;
import io.github.aphelper.internal.core.parse.PropertyNames;
import io.github.aphelper.internal.terminal.CallerOutput;
import org.jspecify.annotations.Nullable;

/**
 * A call from another program, which gives values by name and takes the result as JSON.
 *
 * @param result the stream for the result, separate from what the method prints; null if the result has no schema and
 *     is printed as usual
 */
public record ToolCall(
        NamedValues values,
        PropertyNames names,
        Progress progress,
        @Nullable CallerOutput result) {}
