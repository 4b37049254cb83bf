package io.github.aphelper.internal.command.result;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Arguments;
import io.github.aphelper.DefinitionException;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.OutputNames;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.text.OptionalLibrary;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a line's output options. Whatever is wrong with them is a usage error before the method runs. */
record OutputFlags(ParsedArguments arguments, ResultShape shape, Supplier<FieldPaths> paths) {
    private static final List<Arguments.Source> PRECEDENCE = List.of(
            Arguments.Source.COMMAND_LINE,
            Arguments.Source.ENVIRONMENT,
            Arguments.Source.CONFIG_FILE,
            Arguments.Source.PROPERTY,
            Arguments.Source.PROMPT,
            Arguments.Source.DEFAULT,
            Arguments.Source.CONSTANT);

    OutputOptions read(String standardFormat, OutputFormats formats) {
        Value format = choice(Action.OUTPUT_FORMAT);
        Value fields = choice(Action.OUTPUT_FIELDS);
        Value noHeader = choice(Action.OUTPUT_NO_HEADER);
        return new OutputOptions(
                format == null ? standardFormat : format(format, formats),
                fields == null ? List.of() : fields(fields),
                fields == null ? "" : fields.errorPrefix(""),
                arguments.route().command().runOptions().presentation().columns(),
                noHeader == null || !Boolean.TRUE.equals(noHeader.content()),
                query(),
                shape);
    }

    private List<String> fields(Value value) {
        boolean typed = value.origin() == Arguments.Source.COMMAND_LINE;
        // A default or a variable may be meant for other commands, which have fields.
        List<String> fields =
                typed || !ResultShape.isSimple(shape.content().type().toClass())
                        ? OutputNames.fields(value.content())
                        : List.of();
        String fault = fields.isEmpty()
                ? (typed ? "expected at least one field" : null)
                : paths.get().whyUnknown(fields, Map.of());
        if (fault != null) {
            throw new UsageException(value.errorPrefix("") + fault);
        }
        return fields;
    }

    private OutputOptions.@Nullable Query query() {
        Value value = choice(Action.OUTPUT_QUERY);
        if (value == null) {
            return null;
        } else if (shape.content() instanceof ResultType.Bytes && value.origin() == Arguments.Source.COMMAND_LINE) {
            throw new UsageException(value.errorPrefix("") + "the result of this command is not data");
        } else if (OptionalLibrary.JMESPATH.isMissing()) {
            throw new DefinitionException(OptionalLibrary.JMESPATH.neededBy("a query"));
        }
        return JmesPathQuery.compile(String.valueOf(value.content()), value.errorPrefix(""));
    }

    private static String format(Value value, OutputFormats formats) {
        String name = String.valueOf(value.content());
        String format = formats.find(name);
        if (format == null) {
            throw new UsageException(value.errorPrefix("") + "unknown format " + PyText.repr(name));
        }
        return format;
    }

    /** Returns the winning value among the arguments with that action, or null. A typed value wins over a variable, and so on. */
    private @Nullable Value choice(Action action) {
        Value best = null;
        for (Value value : arguments.values().values()) {
            if (value.content() == null
                    || value.argument() == null
                    || value.argument().action() != action) {
                continue;
            }
            if (best == null || PRECEDENCE.indexOf(value.origin()) < PRECEDENCE.indexOf(best.origin())) {
                best = value;
            } else if (value.origin() == Arguments.Source.COMMAND_LINE
                    && !value.content().equals(best.content())) {
                throw new UsageException(value.errorPrefix("") + "not allowed with argument "
                        + requireNonNull(best.argument()).errorName());
            }
        }
        return best;
    }
}
