package io.github.aphelper.internal.completion;

import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.Domain;
import io.github.aphelper.internal.model.MethodName;
import io.github.aphelper.internal.model.ValueType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The candidates for a value.
 *
 * @param live the method that supplies more
 */
public record Offer(
        List<String> choices, Paths paths, @Nullable MethodName live) {
    static final Offer NOTHING = new Offer(List.of(), Paths.NONE, null);

    /** Which paths are candidates, in rising order. */
    public enum Paths {
        NONE,
        DIRECTORIES,
        ALL
    }

    /** Plain text gets paths, since argparse has no type for them and that is what a shell would offer anyway. */
    static Offer of(Argument argument) {
        Domain domain = argument.domain();
        ValueType type = domain.effectiveType();
        if (argument.isSecret() || !argument.action().takesValues()) {
            return NOTHING;
        } else if (domain.choices() != null || argument.completer() != null) {
            List<String> choices =
                    domain.choices() == null ? List.of() : domain.choices().texts();
            return new Offer(choices.stream().filter(Suggestion::isTypable).toList(), Paths.NONE, argument.completer());
        } else if (type == ValueType.BOOL) {
            return new Offer(List.of("true", "false"), Paths.NONE, null);
        } else if (type == ValueType.EXISTING_DIRECTORY) {
            return new Offer(List.of(), Paths.DIRECTORIES, null);
        }
        return type.isPath() || type == ValueType.STR ? new Offer(List.of(), Paths.ALL, null) : NOTHING;
    }

    Offer and(Offer other) {
        return new Offer(
                Stream.concat(choices.stream(), other.choices.stream())
                        .distinct()
                        .toList(),
                paths.compareTo(other.paths) > 0 ? paths : other.paths,
                live != null ? live : other.live);
    }
}
