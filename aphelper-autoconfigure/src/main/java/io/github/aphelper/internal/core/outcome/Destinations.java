package io.github.aphelper.internal.core.outcome;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Signature;
import io.github.aphelper.internal.core.model.Suppress;
import io.github.aphelper.internal.core.parse.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The destinations that a command's values can have, from every level on the way to it. */
public final class Destinations {
    /** For each destination, the arguments that write it, those of deeper levels first. */
    private final Map<String, List<Argument>> writers = new LinkedHashMap<>();

    private final Map<String, @Nullable Object> constants = new HashMap<>();

    public Destinations(Route route) {
        for (Route level = route; level != null; level = level.parent()) {
            Signature signature = level.command().signature();
            for (Argument argument : signature.arguments()) {
                boolean prints = argument.action() == Action.HELP || argument.action() == Action.VERSION;
                if (!prints && !argument.dest().equals(Suppress.TEXT)) {
                    writers.computeIfAbsent(argument.dest(), dest -> new ArrayList<>())
                            .add(argument);
                }
            }
            signature.constants().forEach((dest, value) -> {
                if (writers.putIfAbsent(dest, new ArrayList<>()) == null) {
                    constants.put(dest, value);
                }
            });
        }
        Argument unknown = route.unknownArgs();
        if (unknown != null) {
            writers.put(unknown.dest(), List.of(unknown));
        }
    }

    /**
     * Finds the destination for a Java name: the same name, or else the only one that differs just in case, '_' and
     * '-'. Returns null if there is none.
     */
    public @Nullable String find(String name) {
        if (writers.containsKey(name)) {
            return name;
        }
        List<String> alike = writers.keySet().stream()
                .filter(dest -> relaxed(dest).equals(relaxed(name)))
                .toList();
        return alike.size() == 1 ? alike.get(0) : null;
    }

    /** Suggests a fix for a Java name that matches no destination. */
    public String fix(String name) {
        Argument keyed = writers.values().stream()
                .flatMap(List::stream)
                .filter(argument -> relaxed(argument.key()).equals(relaxed(name)))
                .findFirst()
                .orElse(null);
        if (keyed != null && !keyed.isPositional()) {
            return "the argument '" + keyed.key() + "' has the destination '" + keyed.dest() + "'; give it \"dest\": \""
                    + keyed.key() + "\", or use that name in Java";
        }
        String nearest = Diagnostic.nearest(name, writers.keySet());
        return nearest.isEmpty() ? "declare an argument with that destination" : nearest;
    }

    public List<Argument> writersOf(String dest) {
        return writers.getOrDefault(dest, List.of());
    }

    /** The constant at a destination that no deeper argument writes, or null. */
    public @Nullable Object constant(String dest) {
        return constants.get(dest);
    }

    /** Returns the empty value for a destination that has none because its default is suppressed. */
    public Value absent(String dest) {
        List<Argument> arguments = writersOf(dest);
        return new Value(null, Source.DEFAULT, arguments.isEmpty() ? null : arguments.get(0));
    }

    private static String relaxed(String name) {
        return name.replace("_", "").replace("-", "").toLowerCase(Locale.ROOT);
    }
}
