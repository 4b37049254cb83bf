package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.RuleText;
import io.github.aphelper.internal.core.text.Json;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Maps a command's arguments to the property names that an agent uses. An agent sends {@code {"owner": "ada"}} and
 * never sees {@code --by-user}, so descriptions and errors have to say {@code 'owner'}.
 */
public final class PropertyNames {
    /**
     * Matches the keys that are safe in a tool's schema. Some model APIs reject the whole request if a tool has any
     * other key.
     */
    private static final Pattern SAFE = Pattern.compile("[a-zA-Z0-9_.-]{1,64}");

    private static final int MAX_STEM = 60;

    private final Map<String, String> keys = new LinkedHashMap<>();
    private final Map<String, Argument> bySpelling = new HashMap<>();

    public PropertyNames(Route route) {
        Set<String> dests = NamedValues.offered(route).keySet();
        Set<String> taken = new HashSet<>(dests);
        dests.forEach(dest -> keys.put(dest, SAFE.matcher(dest).matches() ? dest : safeKey(dest, taken)));
        route.levels().stream()
                .flatMap(level -> level.command().signature().arguments().stream())
                .filter(argument -> argument.action() != Action.HELP
                        && argument.action() != Action.VERSION
                        && argument.action() != Action.COMMAND)
                .forEach(argument -> {
                    bySpelling.put(String.valueOf(argument.errorName()), argument);
                    argument.flags().forEach(flag -> bySpelling.put(flag, argument));
                });
    }

    /** The property's key, which is the destination unless that has a character that is not safe. */
    public String key(String dest) {
        return keys.getOrDefault(dest, dest);
    }

    public String quoted(String dest) {
        return "'" + key(dest) + "'";
    }

    /**
     * Returns the property and value that an agent sends in place of a flag, such as {@code 'format' = "json"} for
     * {@code --json}.
     */
    public String setting(Argument argument) {
        Object constant = argument.actionSpec().constant();
        boolean named = argument.action() == Action.STORE_FALSE
                || (argument.action() == Action.STORE_CONST && constant != null);
        return quoted(argument.dest()) + (named ? " = " + Json.writeLine(constant) : "");
    }

    /** Returns a {@link RuleText} that names arguments by their properties. */
    public RuleText rules() {
        return new RuleText(subject -> quoted(subject.dest()));
    }

    /**
     * Replaces each flag in a help text or a usage error with its property. A value that the message quotes stays as it
     * is.
     */
    public String translate(String text) {
        if (bySpelling.isEmpty()) {
            return text;
        }
        String spellings = bySpelling.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        return Pattern.compile("(?<=: )'[^']*'|(?<![\\w-])(argument )?(['`]?)(" + spellings + ")\\2(?![\\w-])")
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(translate(found)));
    }

    private String translate(MatchResult found) {
        Argument argument = bySpelling.get(found.group(3));
        if (argument == null) {
            return found.group();
        } else if (found.group(1) != null) {
            return "property " + quoted(argument.dest());
        } else if (argument.isPositional()) {
            // Leave a positional's name alone: it is either an ordinary word of the text, or already the key.
            return found.group();
        }
        boolean negated =
                argument.action() == Action.BOOLEAN_OPTIONAL && found.group(3).startsWith("--no-");
        return negated ? quoted(argument.dest()) + " = false" : setting(argument);
    }

    /** {@code gr\u00f6\u00dfe} becomes {@code grosse}, and {@code input file} becomes {@code input_file}. */
    private static String safeKey(String dest, Set<String> taken) {
        String stem = Normalizer.normalize(dest.replace("\u00df", "ss"), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^a-zA-Z0-9_.-]", "_");
        stem = stem.isEmpty() ? "_" : stem.substring(0, Math.min(stem.length(), MAX_STEM));
        String key = stem;
        for (int number = 2; !taken.add(key); number++) {
            key = stem + "_" + number;
        }
        return key;
    }
}
