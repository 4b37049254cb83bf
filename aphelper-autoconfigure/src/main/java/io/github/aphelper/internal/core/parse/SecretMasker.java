package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.FlagIndex;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the words of a command line that may hold a secret. A line with an error has no reliable parse, so this also
 * masks whatever follows something that looks like a secret flag of any command.
 */
public final class SecretMasker {
    private final List<Argument> arguments;
    private final Map<String, String> masks = new HashMap<>();
    private final List<String> taken = new ArrayList<>();

    SecretMasker(Program program) {
        this.arguments = program.secrets();
    }

    /** Masks the values that follow a secret's flag. Use this for a line that cannot be parsed at all. */
    public static List<String> maskBySpelling(Program program, List<String> words) {
        SecretMasker secrets = new SecretMasker(program);
        secrets.notice(words);
        return words.stream().map(secrets::mask).toList();
    }

    /** Masks the part of an unknown flag that may be an attached value. */
    String maskFlag(String word) {
        int equals = word.indexOf('=');
        int end = equals < 0 ? word.length() : equals + 1;
        for (Argument secret : arguments) {
            for (String flag : secret.flags()) {
                end = word.startsWith(flag) && !word.startsWith("=", flag.length())
                        ? Math.min(end, flag.length())
                        : end;
            }
        }
        return end == word.length() ? word : word.substring(0, end) + Argument.MASK;
    }

    /** Masks a rejected word. If the command has a secret positional, any such word may have been meant for it. */
    String maskMisplaced(String word, Route route) {
        return hasSecretPositional(route) ? Argument.MASK : mask(word);
    }

    static boolean hasSecretPositional(Route route) {
        return route.command().signature().positionals().stream().anyMatch(positional -> positional.isSecret());
    }

    String mask(String word) {
        return masks.getOrDefault(word, word);
    }

    /**
     * Masks unrecognized words for an error message. In {@code login --pasword x}, the {@code x} may be a secret, so
     * only the flags are shown.
     */
    List<String> maskUnplaced(List<String> words, Route reached) {
        if (arguments.isEmpty()) {
            return words;
        }
        boolean suspect =
                !masks.isEmpty() || words.stream().anyMatch(reached.command().syntax()::startsWithPrefix);
        boolean all = hasSecrets(List.of(reached)) || (suspect && hasSecrets(reached.levels()));
        return words.stream()
                .map(word -> all ? maskAnyValue(word, reached) : mask(word))
                .toList();
    }

    /**
     * Returns the String instances that secret arguments took. Their identity tells them from other words with the same
     * text.
     */
    List<String> taken() {
        return taken;
    }

    void hide(List<String> values) {
        taken.addAll(values);
        values.forEach(value -> masks.put(value, Argument.MASK));
    }

    void notice(List<String> words) {
        for (Argument secret : arguments) {
            int expected = 0;
            for (String word : words) {
                int valueStart = valueStart(word, secret);
                if (valueStart == word.length()) {
                    expected = secret.arity().max();
                } else if (valueStart > 0) {
                    masks.put(word, word.substring(0, valueStart) + Argument.MASK);
                } else if (expected > 0 && (expected == secret.arity().max() || !word.startsWith("-"))) {
                    masks.put(word, Argument.MASK);
                    expected--;
                } else {
                    expected = 0;
                }
            }
        }
    }

    /**
     * Returns where the value starts in a word that names the secret option. That is the word's length if the value is
     * the next word, and -1 if the word does not name the option.
     */
    private static int valueStart(String word, Argument secret) {
        int equals = word.indexOf('=');
        String name = equals < 0 ? word : word.substring(0, equals);
        for (String flag : secret.flags()) {
            if (flag.equals(name) || (name.length() > 2 && flag.startsWith(name))) {
                return equals < 0 ? word.length() : equals + 1;
            } else if (flag.length() == 2 && word.length() > 2 && word.charAt(0) == flag.charAt(0)) {
                int letter = word.charAt(1) == flag.charAt(0) ? -1 : name.indexOf(flag.charAt(1), 1);
                if (letter > 0) {
                    return letter + 1;
                }
            }
        }
        return -1;
    }

    String maskAnyValue(String word, Route route) {
        if (masks.containsKey(word)) {
            return mask(word);
        } else if (!route.command().syntax().startsWithPrefix(word) || FlagIndex.looksLikeNegativeNumber(word)) {
            return Argument.MASK;
        }
        boolean declared = route.command().signature().flags().get(word) != null;
        return declared ? word : maskFlag(word);
    }

    static boolean hasSecrets(List<Route> routes) {
        return routes.stream()
                .flatMap(level -> level.command().signature().arguments().stream())
                .anyMatch(argument -> argument.isSecret());
    }
}
