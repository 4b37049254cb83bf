package io.github.aphelper.internal.core.completion;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.model.ValueType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The candidates for a value.
 *
 * @param live the argument, if only the running application knows its candidates
 * @param split the separator after which the next piece of the word begins, or an empty text
 */
public record ValueCandidates(
        List<String> choices, Paths paths, @Nullable Argument live, String split) {

    static final ValueCandidates NOTHING = new ValueCandidates(List.of(), Paths.NONE, null);

    /** Says which paths are candidates. Each constant includes the paths of those before it. */
    public enum Paths {
        NONE,
        DIRECTORIES,
        ALL
    }

    private ValueCandidates(List<String> choices, Paths paths, @Nullable Argument live) {
        this(choices, paths, live, "");
    }

    static ValueCandidates of(Argument argument) {
        ValueCandidates piece = ofPiece(argument);
        return new ValueCandidates(
                piece.choices,
                piece.paths,
                piece.live,
                requireNonNullElse(argument.valueSpec().split(), ""));
    }

    /**
     * Returns the candidates for one piece of a value. An argument of plain text gets file paths, because argparse has
     * no path type and a shell would offer paths anyway.
     */
    private static ValueCandidates ofPiece(Argument argument) {
        ValueSpec valueSpec = argument.valueSpec();
        ValueType type = valueSpec.effectiveType();
        if (argument.isSecret() || !argument.action().takesValues()) {
            return NOTHING;
        } else if (argument.action() == Action.OUTPUT_FIELDS) {
            return new ValueCandidates(List.of(), Paths.NONE, argument);
        } else if (valueSpec.choices() != null || argument.completer() != null) {
            List<String> choices = valueSpec.choices() == null
                    ? List.of()
                    : valueSpec.choices().texts();
            return new ValueCandidates(
                    choices.stream().filter(Suggestion::isTypable).toList(),
                    Paths.NONE,
                    argument.completer() == null ? null : argument);
        } else if (type == ValueType.BOOL) {
            return new ValueCandidates(List.of("true", "false"), Paths.NONE, null);
        } else if (type == ValueType.EXISTING_DIRECTORY) {
            return new ValueCandidates(List.of(), Paths.DIRECTORIES, null);
        }
        return type.isPath() || type == ValueType.STR ? new ValueCandidates(List.of(), Paths.ALL, null) : NOTHING;
    }

    ValueCandidates and(ValueCandidates other) {
        return new ValueCandidates(
                Stream.concat(choices.stream(), other.choices.stream())
                        .distinct()
                        .toList(),
                paths.compareTo(other.paths) > 0 ? paths : other.paths,
                live != null ? live : other.live,
                split.isEmpty() ? other.split : split);
    }
}
