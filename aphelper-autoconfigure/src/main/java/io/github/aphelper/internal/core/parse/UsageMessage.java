package io.github.aphelper.internal.core.parse;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Argument;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A usage error or a warning, as a kind plus facts.
 *
 * @param argument the argument that it is about, if it is about one
 */
public record UsageMessage(Kind kind, @Nullable Argument argument, Source origin, List<String> facts) {
    /** Each kind with its wording, where {@code {}} takes the next fact. The wording of argparse comes first. */
    public enum Kind {
        UNRECOGNIZED("unrecognized arguments: {}"),
        AMBIGUOUS("ambiguous option: {} could match {}"),
        MISSING("the following arguments are required: {}"),
        MISSING_ONE_OF("one of the arguments {} is required"),
        EXCLUDED("not allowed with argument {}"),
        TOO_FEW("expected {}"),
        UNWANTED_VALUE("ignored explicit argument {}"),
        INVALID_VALUE("invalid {} value: {}"),
        INVALID_CHOICE("invalid choice: {} (choose from {})"),
        MISSPELT_CHOICE("invalid choice: {}, maybe you meant {}? (choose from {})"),
        FILE_ERROR("[Errno {}] {}: {}"),
        DEPRECATED("{} '{}' is deprecated"),
        EXPLAINED_VALUE("invalid {} value: {} ({})"),
        TOO_SMALL("{} is less than the minimum of {}"),
        TOO_LARGE("{} is more than the maximum of {}"),
        MISMATCH("{} does not match the pattern {}"),
        NOT_ON_DISK("{}: {}"),
        CANNOT_ADD("cannot {} {}"),
        REJECTED("{}"),
        BAD_FILE("cannot read arguments from {}: {}");

        private final String wording;

        Kind(String wording) {
            this.wording = wording;
        }
    }

    static UsageMessage general(Kind kind, String... facts) {
        return new UsageMessage(kind, null, Source.COMMAND_LINE, List.of(facts));
    }

    static String errorPrefix(Argument argument, Source origin) {
        String name = argument.errorName();
        String from = switch (origin) {
            case ENVIRONMENT ->
                " (from the environment variable " + argument.fallback().env() + ")";
            case PROPERTY -> " (from the property " + argument.fallback().property() + ")";
            default -> "";
        };
        return name == null ? "" : "argument " + name + from + ": ";
    }

    public String message() {
        StringBuilder out = new StringBuilder(argument == null ? "" : errorPrefix(argument, origin));
        int done = 0;
        for (String fact : kind == Kind.UNRECOGNIZED ? List.of(String.join(" ", facts)) : facts) {
            int gap = kind.wording.indexOf("{}", done);
            out.append(kind.wording, done, gap).append(fact);
            done = gap + 2;
        }
        return out.append(kind.wording, done, kind.wording.length()).toString();
    }
}
