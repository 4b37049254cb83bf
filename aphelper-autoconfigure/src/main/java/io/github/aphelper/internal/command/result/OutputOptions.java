package io.github.aphelper.internal.command.result;

import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.model.OutputNames;
import io.github.aphelper.internal.core.python.PyText;
import java.util.Collection;
import java.util.List;

/**
 * How one run prints its result.
 *
 * @param fields the fields that were chosen, in their order; empty for all
 * @param errorPrefix names the argument that chose them, such as {@code argument --fields: }
 */
public record OutputOptions(String format, List<String> fields, String errorPrefix, ResultShape shape) {

    public static OutputOptions json(ResultShape shape) {
        return new OutputOptions(OutputNames.JSON, List.of(), "", shape);
    }

    /** Throws a usage error unless each chosen field is among the names. */
    void checkFields(Collection<String> names) {
        for (String field : fields) {
            if (!names.contains(field)) {
                throw new UsageException(errorPrefix + "unknown field " + PyText.repr(field)
                        + (names.isEmpty()
                                ? " (the result has none)"
                                : " (choose from " + String.join(", ", names) + ")"));
            }
        }
    }
}
