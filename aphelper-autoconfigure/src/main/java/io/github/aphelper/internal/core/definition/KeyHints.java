package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Diagnostic;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Suggests what to write in place of an unknown key. It also knows the keys of other libraries, such as picocli's
 * {@code arity}.
 */
final class KeyHints {
    private static final Map<String, String> OF_ARGUMENT = byKey(Map.ofEntries(
            Map.entry("hidden", "write \"help\": \"==SUPPRESS==\" to hide an argument"),
            Map.entry("description desc usage", "write \"help\""),
            Map.entry("arity", "write \"nargs\": a number, \"?\", \"*\" or \"+\""),
            Map.entry("negatable", "write \"action\": \"BooleanOptionalAction\", which adds the --no- form"),
            Map.entry("paramlabel label valuename placeholder", "write \"metavar\""),
            Map.entry("defaultvalue", "write \"default\""),
            Map.entry("fallbackvalue", "write \"const\", with \"nargs\": \"?\""),
            Map.entry("interactive", "write \"prompt\": true"),
            Map.entry("password echo", "write \"secret\": true"),
            Map.entry("converter", "write \"type\": \"bean:NAME\""),
            Map.entry("completioncandidates", "write \"choices\", or \"complete\" with a method"),
            Map.entry("scope inherit persistent", "write \"global\": true"),
            Map.entry("envvar environment", "write \"env\""),
            Map.entry("multiple repeatable", "write \"action\": \"append\""),
            Map.entry("optional", "an option is optional already; a positional needs \"nargs\": \"?\""),
            Map.entry("enum values", "write \"choices\""),
            Map.entry("isflag flag", "write \"action\": \"store_true\" for an option without a value")));

    private static final Set<String> ARGUMENTS =
            Set.of("args", "arguments", "options", "parameters", "params", "flags", "positionals");
    private static final Set<String> COMMANDS = Set.of("commands", "children", "subparsers");
    private static final Set<String> FUNCTIONS = Set.of("func", "function", "method", "handler");
    private static final Set<String> FLAGS = Set.of(
            "name", "names", "long", "short", "flags", "longname", "longnames", "shortname", "shortnames", "aliases");

    private KeyHints() {}

    static String fixFor(String key, KnownKeys known) {
        String word = key.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
        boolean ofArgument = known == KnownKeys.ARGUMENT || known == KnownKeys.DECLI_ARGUMENT;
        boolean ofNode = known == KnownKeys.NODE || known == KnownKeys.PARENT;
        if (ofNode && KnownKeys.META.has(key)) {
            return "move it into \"meta\"";
        } else if (known == KnownKeys.META && KnownKeys.NODE.has(key)) {
            return "move it out of \"meta\", to stand beside it";
        } else if (known == KnownKeys.DECLI_PARSER && KnownKeys.NODE.has(key)) {
            return "this key is of aphelper's format, which a top-level \"meta\" selects";
        } else if (ofArgument && OF_ARGUMENT.containsKey(word)) {
            return OF_ARGUMENT.get(word);
        } else if (ofArgument && FLAGS.contains(word)) {
            return known == KnownKeys.ARGUMENT
                    ? "write \"short\", \"long\", or a list of \"flags\""
                    : "write \"name\" with a flag or a list of flags";
        }
        String own = ownWord(word, known);
        if (own != null) {
            return "write \"" + own + "\"" + (known.has(own) ? "" : ofNode ? ", inside \"meta\"" : ", beside \"meta\"");
        }
        String nearest = Diagnostic.nearest(key, known.keys());
        return nearest.isEmpty() ? "remove it" : nearest;
    }

    /**
     * Returns this format's key for a word that means a command's arguments, subcommands or method. Returns null for
     * any other word.
     */
    private static @Nullable String ownWord(String word, KnownKeys known) {
        boolean decli = known == KnownKeys.DECLI_PARSER;
        if (!decli && known != KnownKeys.NODE && known != KnownKeys.PARENT && known != KnownKeys.META) {
            return null;
        } else if (ARGUMENTS.contains(word)) {
            return decli ? "arguments" : "args";
        } else if (FUNCTIONS.contains(word)) {
            return decli ? "func" : "function";
        }
        return COMMANDS.contains(word) && known != KnownKeys.PARENT ? "subcommands" : null;
    }

    private static Map<String, String> byKey(Map<String, String> byKeys) {
        Map<String, String> hints = new HashMap<>();
        byKeys.forEach((keys, hint) -> Stream.of(keys.split(" ")).forEach(key -> hints.put(key, hint)));
        return hints;
    }
}
