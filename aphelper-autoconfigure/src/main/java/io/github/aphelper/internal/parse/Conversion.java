package io.github.aphelper.internal.parse;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.Arity;
import io.github.aphelper.internal.model.BeanName;
import io.github.aphelper.internal.model.Choices;
import io.github.aphelper.internal.model.Domain;
import io.github.aphelper.internal.model.Effect;
import io.github.aphelper.internal.model.Suppress;
import io.github.aphelper.internal.model.ValueType;
import io.github.aphelper.internal.python.PyText;
import io.github.aphelper.internal.python.PyValues;
import io.github.aphelper.internal.python.Similarity;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns an argument's words into its value, and checks that value. */
final class Conversion {
    private Conversion() {}

    /** One value or a list, as the arity has it; {@link Suppress#SUPPRESS} if the action is to be skipped. */
    static @Nullable Object of(Use use, List<String> words) {
        Argument argument = use.argument();
        Arity arity = argument.arity();
        if (words.isEmpty()) {
            return withoutWords(use);
        } else if (arity.isSingle()) {
            Object value = convert(use, words.get(0));
            check(use, words.get(0), value);
            return value;
        }
        ValueList values = new ValueList();
        for (String word : words) {
            values.add(convert(use, word));
        }
        for (int i = 0; argument.domain().hasLimits() && i < values.size(); i++) {
            check(use, words.get(i), values.get(i));
        }
        return values;
    }

    private static @Nullable Object withoutWords(Use use) {
        Argument argument = use.argument();
        Effect effect = argument.effect();
        if (argument.arity().kind() == Arity.Kind.OPTIONAL) {
            Object standIn = argument.isPositional() ? effect.initial() : effect.constant();
            return standIn instanceof String word ? convert(use, word) : standIn;
        }
        boolean takesDefault = argument.isPositional() && argument.arity().kind() == Arity.Kind.ANY;
        return takesDefault && effect.initial() != null ? effect.initial() : List.of();
    }

    static @Nullable Object convert(Use use, String word) {
        Domain domain = use.argument().domain();
        BeanName bean = domain.bean();
        if (bean != null) {
            try {
                return use.parse().surroundings.convert(bean, word);
            } catch (RuntimeException rejection) {
                String reason = use.argument().isSecret() ? null : rejection.getMessage();
                throw invalid(use, domain.typeName(), word, requireNonNullElse(reason, ""));
            }
        }
        return read(use, domain.effectiveType(), word);
    }

    static Object read(Use use, ValueType type, String word) {
        Object value = type.read(word);
        if (value == null) {
            throw invalid(use, type.spelling(), word, type.isPythons() ? "" : "expected " + type.expectation());
        } else if (type.isPath()
                && type != ValueType.PATH
                && !use.parse().surroundings.isRehearsal()) {
            boolean directory = type == ValueType.EXISTING_DIRECTORY;
            if (!Files.exists((Path) value)) {
                throw use.error(
                        Problem.Kind.NOT_ON_DISK, directory ? "no such directory" : "no such file", use.quote(word));
            } else if (Files.isDirectory((Path) value) != directory) {
                throw use.error(
                        Problem.Kind.NOT_ON_DISK, directory ? "not a directory" : "is a directory", use.quote(word));
            }
        }
        return value;
    }

    private static Stop invalid(Use use, String type, String word, String reason) {
        return reason.isEmpty()
                ? use.error(Problem.Kind.INVALID_VALUE, type, use.quote(word))
                : use.error(Problem.Kind.EXPLAINED_VALUE, type, use.quote(word), reason);
    }

    private static void check(Use use, String word, @Nullable Object value) {
        Domain domain = use.argument().domain();
        // Python's types are compared by value; the others have no spelling in a definition but their text.
        Object candidate = domain.effectiveType().isPythons() ? value : word;
        if (domain.choices() != null
                && !use.argument().arity().isOpen()
                && !domain.choices().allows(candidate)) {
            throw invalidChoice(use, candidate);
        } else if (domain.pattern() != null && !matches(domain.pattern(), word)) {
            throw use.error(
                    Problem.Kind.MISMATCH, use.quote(word), domain.pattern().pattern());
        } else if (value != null && domain.min() != null && (domain.min().compareWith(value) > 0 || isNan(value))) {
            throw use.error(
                    Problem.Kind.TOO_SMALL, use.quote(word), domain.min().text());
        } else if (value != null && domain.max() != null && domain.max().compareWith(value) < 0) {
            throw use.error(
                    Problem.Kind.TOO_LARGE, use.quote(word), domain.max().text());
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

    static Stop invalidChoice(Use use, @Nullable Object value) {
        Choices choices = requireNonNull(use.argument().domain().choices());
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
                ? use.error(Problem.Kind.INVALID_CHOICE, shown, all)
                : use.error(Problem.Kind.MISSPELT_CHOICE, shown, PyText.repr(closest), all);
    }

    /** The number of words that an arity wants, to follow "expected". */
    static String expected(Arity arity) {
        return switch (arity.kind()) {
            case ONE -> "one argument";
            case SOME -> "at least one argument";
            default -> arity.min() + (arity.min() == 1 ? " argument" : " arguments");
        };
    }
}
