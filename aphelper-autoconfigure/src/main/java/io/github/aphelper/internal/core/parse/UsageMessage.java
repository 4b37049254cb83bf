package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A usage error or a warning, as a kind plus facts.
 *
 * @param about the argument that it is about, with the source of its value, if it is about one
 */
public record UsageMessage(Kind kind, @Nullable Value about, List<String> facts) {
    /** Each kind with its wording, where {@code {0}} takes the first fact. The kinds that argparse also has come first. */
    public enum Kind {
        UNRECOGNIZED("unrecognized arguments: {0}"),
        AMBIGUOUS("ambiguous option: {0} could match {1}"),
        MISSING("the following arguments are required: {0}"),
        MISSING_ONE_OF("one of the arguments {0} is required"),
        EXCLUDED("not allowed with argument {0}"),
        TOO_FEW("expected {0}"),
        UNWANTED_VALUE("ignored explicit argument {0}"),
        INVALID_VALUE("invalid {0} value: {1}"),
        INVALID_CHOICE("invalid choice: {0} (choose from {1})"),
        MISSPELT_CHOICE("invalid choice: {0}, maybe you meant {1}? (choose from {2})"),
        FILE_ERROR("[Errno {0}] {1}: {2}"),
        DEPRECATED("{0} '{1}' is deprecated"),
        EXPLAINED_VALUE("invalid {0} value: {1} ({2})"),
        TOO_SMALL("{0} is less than the minimum of {1}"),
        TOO_LARGE("{0} is more than the maximum of {1}"),
        MISMATCH("{0} does not match the pattern {1}"),
        NOT_ON_DISK("{0}: {1}"),
        CANNOT_ADD("cannot {0} {1}"),
        REJECTED("{0}"),
        BAD_CONFIG("{0}"),
        BAD_FILE("cannot read arguments from {0}: {1}");

        private final String wording;

        Kind(String wording) {
            this.wording = wording;
        }
    }

    static UsageMessage general(Kind kind, String... facts) {
        return new UsageMessage(kind, null, List.of(facts));
    }

    public @Nullable Argument argument() {
        return about == null ? null : about.argument();
    }

    public String message(Texts texts) {
        String wording = kind.wording;
        List<String> values = kind == Kind.UNRECOGNIZED ? List.of(String.join(" ", facts)) : facts;
        // For these, the first fact is English too, and is translated as a part of the sentence.
        if (kind == Kind.DEPRECATED || kind == Kind.NOT_ON_DISK) {
            wording = fill(wording, List.of(facts.get(0), "{0}"));
            values = facts.subList(1, facts.size());
        } else if (kind == Kind.TOO_FEW) {
            wording = fill(wording, List.of(facts.get(0).replaceFirst("^\\d+", "{0}")));
            values = List.of(facts.get(0).replaceFirst("\\D.*", ""));
        }
        String message = fill(texts.get(wording), values);
        String subject = about == null ? null : about.subject();
        return subject == null ? message : fill(texts.get("argument {0}: {1}"), List.of(subject, message));
    }

    /** Replaces the placeholders {@code {0}} to {@code {9}} with the values. */
    public static String fill(String wording, List<String> values) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < wording.length(); at++) {
            boolean gap = wording.charAt(at) == '{' && wording.startsWith("}", at + 2);
            int index = gap ? wording.charAt(at + 1) - '0' : -1;
            if (index >= 0 && index < values.size()) {
                out.append(values.get(index));
                at += 2;
            } else {
                out.append(wording.charAt(at));
            }
        }
        return out.toString();
    }
}
