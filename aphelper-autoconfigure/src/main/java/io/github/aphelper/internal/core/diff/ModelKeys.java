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

/** Compares a command or an argument with its earlier self, by the keys of the JSON model. */
final class ModelKeys {
    private static final int MAX_SHOWN = 60;

    private ModelKeys() {}

    /** The model's keys, with what it does not show: a secret's default, as a hash, and a positional's place among those that both have. */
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

    /** Tells of each key whose value differs, with a sentence for it. */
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

    /** Of help sections only the titles and descriptions count, since their arguments are compared by themselves. */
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
