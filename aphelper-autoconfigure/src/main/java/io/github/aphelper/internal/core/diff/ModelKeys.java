package io.github.aphelper.internal.core.diff;

import io.github.aphelper.internal.core.docs.ModelJson;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.text.Json;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the old and the current version of a command or an argument, by the keys of the JSON model. */
final class ModelKeys {
    private static final int MAX_SHOWN = 60;

    private ModelKeys() {}

    /**
     * Returns the argument's keys in the JSON model, and two more: a hash of a secret's default and constant, and the
     * argument's position among the positionals that both definitions have.
     */
    static Map<String, @Nullable Object> of(Argument argument, Command owner, Command other) {
        Map<String, @Nullable Object> facts = ModelJson.argument(argument);
        if (argument.isSecret()
                && (argument.actionSpec().initial() != null
                        || argument.actionSpec().constant() != null)) {
            facts.put(
                    "secret values",
                    Objects.hash(
                            argument.actionSpec().initial(),
                            argument.actionSpec().constant()));
        }
        List<String> shared =
                other.signature().positionals().stream().map(Argument::dest).toList();
        facts.put(
                "position",
                owner.signature().positionals().stream()
                        .map(Argument::dest)
                        .filter(shared::contains)
                        .toList()
                        .indexOf(argument.dest()));
        return facts;
    }

    /** Calls {@code changed} with each key whose value differs, and a sentence that describes the change. */
    static void forEachChange(
            Map<String, @Nullable Object> old,
            Map<String, @Nullable Object> current,
            BiConsumer<String, String> changed) {
        Stream.concat(old.keySet().stream(), current.keySet().stream())
                .distinct()
                .forEach(key -> {
                    String was = text(key, old.get(key));
                    String now = text(key, current.get(key));
                    if (!was.equals(now)) {
                        changed.accept(
                                key,
                                Math.max(was.length(), now.length()) > MAX_SHOWN
                                                || key.equals("groups")
                                                || key.equals("secret values")
                                        ? key + " changed"
                                        : key + " was " + was + ", and is " + now);
                    }
                });
    }

    /**
     * Writes a value as one line, for comparison. For help sections it keeps only titles and descriptions, because
     * their arguments are compared separately.
     */
    private static String text(String key, @Nullable Object value) {
        Object own = key.equals("groups") && value instanceof List<?> sections
                ? sections.stream()
                        .map(section -> Arrays.asList(
                                ((Map<?, ?>) section).get("title"), ((Map<?, ?>) section).get("description")))
                        .toList()
                : value;
        return Json.write(Collections.singletonList(own))
                .replaceAll("(?<=[\\[{])\\n *|\\n *(?=[\\]}])", "")
                .replaceAll("\\n *", " ")
                .strip()
                .replaceAll("^\\[|]$", "");
    }
}
