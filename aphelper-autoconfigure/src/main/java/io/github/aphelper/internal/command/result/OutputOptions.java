package io.github.aphelper.internal.command.result;

import io.github.aphelper.internal.core.model.OutputNames;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one run prints its result.
 *
 * @param fields the paths that the user chose, in their order; empty for all
 * @param errorPrefix names the argument that chose them, such as {@code argument --fields: }
 * @param columns the paths that a table shows if the user chose none; empty for all
 */
public record OutputOptions(
        String format,
        List<String> fields,
        String errorPrefix,
        List<String> columns,
        boolean header,
        @Nullable Query query,
        ResultShape shape) {
    /** Computes what is printed in place of the result. Its input and its output consist of maps, lists and scalars. */
    interface Query {
        @Nullable
        Object apply(@Nullable Object result);

        /** Names the argument, such as {@code argument --query: }. */
        String errorPrefix();
    }

    public static OutputOptions json(ResultShape shape) {
        return new OutputOptions(OutputNames.JSON, List.of(), "", List.of(), true, null, shape);
    }

    /** Whether the user has asked for a part of the result, which a renderer would not honour. */
    boolean selects() {
        return !fields.isEmpty() || query != null;
    }
}
