package io.github.aphelper.internal.core.parse;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.ActionSpec;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.Choices;
import io.github.aphelper.internal.core.model.IsoDates;
import io.github.aphelper.internal.core.model.Suppress;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.python.PyValues;
import io.github.aphelper.internal.core.python.Similarity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns an argument's words into its value, and checks that value. */
final class ValueReader {
    private ValueReader() {}

    /**
     * Converts the words to one value or to a list, depending on the arity. Returns {@link Suppress#SUPPRESS} if the
     * action is to be skipped.
     */
    static @Nullable Object of(Occurrence use, List<String> words) {
        Argument argument = use.argument();
        Arity arity = argument.arity();
        if (words.isEmpty()) {
            return withoutWords(use);
        } else if (arity.isSingle() && argument.valueSpec().split() == null) {
            String word = argument.valueSpec().declaredSpelling(words.get(0));
            Object value = convert(use, word);
            check(use, word, value);
            return value;
        }
        return all(use, words);
    }

    /**
     * Converts a default or a constant that is written as text. Unlike a typed word, it is not checked against choices
     * and limits.
     */
    static @Nullable Object standIn(Occurrence use, String word) {
        ValueSpec valueSpec = use.argument().valueSpec();
        if (valueSpec.split() == null) {
            return convert(use, word);
        }
        List<@Nullable Object> pieces = new ArrayList<>();
        valueSpec.pieces(word).forEach(piece -> pieces.add(convert(use, piece)));
        return valueSpec.type() == ValueType.KEY_VALUE ? ActionRunner.merge(null, pieces) : pieces;
    }

    /** The values of all the words, or of their pieces, as one list. */
    static List<@Nullable Object> all(Occurrence use, List<String> typed) {
        ValueSpec valueSpec = use.argument().valueSpec();
        List<String> pieces = valueSpec.split() == null || use.hasFinishedItems()
                ? typed
                : typed.stream()
                        .flatMap(word -> valueSpec.pieces(word).stream())
                        .toList();
        List<String> words = valueSpec.choices() == null
                ? pieces
                : pieces.stream().map(valueSpec::declaredSpelling).toList();
        List<@Nullable Object> values = new ArrayList<>(words.size());
        for (String word : words) {
            values.add(convert(use, word));
        }
        for (int i = 0; i < values.size(); i++) {
            check(use, words.get(i), values.get(i));
        }
        return values;
    }

    private static @Nullable Object withoutWords(Occurrence use) {
        Argument argument = use.argument();
        ActionSpec actionSpec = argument.actionSpec();
        if (argument.arity().kind() == Arity.Kind.OPTIONAL) {
            Object standIn = argument.isPositional() ? actionSpec.initial() : actionSpec.constant();
            return standIn instanceof String word ? standIn(use, word) : standIn;
        }
        boolean takesDefault = argument.isPositional() && argument.arity().kind() == Arity.Kind.ANY;
        if (takesDefault && argument.valueSpec().split() != null && actionSpec.initial() instanceof String word) {
            return standIn(use, word);
        }
        return takesDefault && actionSpec.initial() != null ? actionSpec.initial() : List.of();
    }

    private static @Nullable Object convert(Occurrence use, String word) {
        ValueSpec valueSpec = use.argument().valueSpec();
        BeanName bean = valueSpec.bean();
        if (bean != null) {
            try {
                return use.parse().context.convert(bean, word);
            } catch (RuntimeException rejection) {
                String reason = use.argument().isSecret() ? null : rejection.getMessage();
                throw invalid(use, valueSpec.typeName(), word, requireNonNullElse(reason, ""));
            }
        }
        return read(use, valueSpec.effectiveType(), word);
    }

    static Object read(Occurrence use, ValueType type, String word) {
        if (word.equals("-") && use.argument().valueSpec().allowDash()) {
            return ValueSpec.DASH;
        }
        ValueSpec valueSpec = use.argument().valueSpec();
        Object read = type == valueSpec.effectiveType() ? valueSpec.read(word) : type.read(word);
        Object value =
                read instanceof Path path ? use.parse().context.directory().resolve(path) : read;
        if (value == null && type == ValueType.ENUM) {
            throw invalidChoice(use, word);
        } else if (value == null) {
            throw invalid(use, type.spelling(), word, type.isArgparseType() ? "" : "expected " + type.expectation());
        } else if (type == ValueType.DATE_TIME && IsoDates.whySkipped(word) != null) {
            throw invalid(use, type.spelling(), word, requireNonNull(IsoDates.whySkipped(word)));
        } else if (type.isPath()
                && type != ValueType.PATH
                && !use.parse().context.isExample()) {
            boolean directory = type == ValueType.EXISTING_DIRECTORY;
            if (!Files.exists((Path) value)) {
                throw use.error(
                        UsageMessage.Kind.NOT_ON_DISK,
                        directory ? "no such directory" : "no such file",
                        use.quote(word));
            } else if (Files.isDirectory((Path) value) != directory) {
                throw use.error(
                        UsageMessage.Kind.NOT_ON_DISK,
                        directory ? "not a directory" : "is a directory",
                        use.quote(word));
            }
        }
        return value;
    }

    /** Reads a word as the number of times that a {@code count} flag was given. */
    static Object count(Occurrence use, String word) {
        Object count = read(use, ValueType.INT, word);
        if (((Number) count).doubleValue() < 0
                && !(use.argument().actionSpec().initial() instanceof Number start && start.doubleValue() < 0)) {
            throw use.error(UsageMessage.Kind.TOO_SMALL, use.quote(word), "0");
        }
        return count;
    }

    private static ParseException invalid(Occurrence use, String type, String word, String reason) {
        return reason.isEmpty()
                ? use.error(UsageMessage.Kind.INVALID_VALUE, type, use.quote(word))
                : use.error(UsageMessage.Kind.EXPLAINED_VALUE, type, use.quote(word), reason);
    }

    private static void check(Occurrence use, String word, @Nullable Object value) {
        ValueSpec valueSpec = use.argument().valueSpec();
        // Choices of Python's types are compared by value. The other types have no literals in a definition, so their
        // text is compared.
        Object candidate = valueSpec.effectiveType().isArgparseType() ? value : word;
        if (valueSpec.choices() != null
                && !use.argument().arity().isOpen()
                && !valueSpec.choices().allows(candidate)) {
            throw invalidChoice(use, candidate);
        } else if (valueSpec.pattern() != null && !matches(valueSpec.pattern(), word)) {
            throw use.error(
                    UsageMessage.Kind.MISMATCH,
                    use.quote(word),
                    valueSpec.pattern().pattern());
        } else if (value != null
                && valueSpec.min() != null
                && (valueSpec.min().compareWith(value) > 0 || isNan(value))) {
            throw use.error(
                    UsageMessage.Kind.TOO_SMALL,
                    use.quote(word),
                    valueSpec.min().text());
        } else if (value != null && valueSpec.max() != null && valueSpec.max().compareWith(value) < 0) {
            throw use.error(
                    UsageMessage.Kind.TOO_LARGE,
                    use.quote(word),
                    valueSpec.max().text());
        }
    }

    private static boolean isNan(Object value) {
        return value instanceof Double real && real.isNaN();
    }

    private static boolean matches(Pattern pattern, String word) {
        try {
            return pattern.matcher(word).matches();
        } catch (StackOverflowError tooLongForThisPattern) {
            return false;
        }
    }

    static ParseException invalidChoice(Occurrence use, @Nullable Object value) {
        Choices choices = requireNonNull(use.argument().valueSpec().choices());
        boolean secret = use.argument().isSecret();
        String all = secret ? Argument.MASK : String.join(", ", choices.texts());
        String closest = value instanceof String word
                        && !secret
                        && use.route().command().syntax().suggest()
                        && choices.values().stream().allMatch(String.class::isInstance)
                ? Similarity.closest(word, choices.texts())
                : null;
        String shown = use.quote(PyValues.str(value));
        if (!secret) {
            use.parse().noteRejectedChoice(use.route(), PyValues.str(value));
        }
        return closest == null
                ? use.error(UsageMessage.Kind.INVALID_CHOICE, shown, all)
                : use.error(UsageMessage.Kind.MISSPELT_CHOICE, shown, PyText.repr(closest), all);
    }

    /** Describes how many words an arity needs, such as "one argument", for a message that starts with "expected". */
    static String expected(Arity arity) {
        return switch (arity.kind()) {
            case ONE, OPTIONAL -> "one argument";
            case SOME -> "at least one argument";
            default -> arity.min() + (arity.min() == 1 ? " argument" : " arguments");
        };
    }
}
