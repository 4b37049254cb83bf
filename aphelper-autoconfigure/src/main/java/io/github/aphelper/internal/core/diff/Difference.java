package io.github.aphelper.internal.core.diff;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.parse.ParseResult;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.core.python.EnumWords;
import io.github.aphelper.internal.core.python.PyValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line that worked, and now fails, runs something else or gets another value.
 *
 * @param dests the destinations whose value has changed or is gone. A new one does not count
 * @param redirected whether the line reaches another command or method
 */
record Difference(Probe probe, Replay before, Replay after, List<String> dests, boolean redirected) {
    /** Parses the line with both definitions. Returns null if it failed with the old one, or behaves the same with both. */
    static @Nullable Difference of(Program old, Program current, Probe probe) {
        Replay before = Replay.of(old, probe);
        if (before.error() != null) {
            return null;
        }
        Replay after = Replay.of(current, probe).startedLike(before);
        List<String> dests = new ArrayList<>();
        boolean comparable = after.error() == null || !after.values().isEmpty();
        before.values().forEach((dest, was) -> {
            Value now = after.values().get(dest);
            if (comparable
                    && (setsAnotherProperty(was, now)
                            || (now == null
                                    ? was.origin() != Source.DEFAULT || isStillDeclared(dest, after)
                                    : !Objects.equals(meaning(was.content()), meaning(now.content()))))) {
                dests.add(dest);
            }
        });
        Route expected = current.route().follow(before.route().names());
        boolean redirected = after.error() == null
                && (!before.target().equals(after.target())
                        || (before.result() instanceof ParseResult.Complete
                                && before.route().command().function() == null
                                && (expected == null
                                        || !expected.names()
                                                .equals(after.route().names()))));
        return after.error() != null || redirected || !dests.isEmpty()
                ? new Difference(probe, before, after, dests, redirected)
                : null;
    }

    private static boolean setsAnotherProperty(Value was, @Nullable Value now) {
        return was.isGiven()
                && propertyOf(was) != null
                && now != null
                && !Objects.equals(propertyOf(was), propertyOf(now));
    }

    private static @Nullable String propertyOf(@Nullable Value value) {
        return value == null || value.argument() == null
                ? null
                : value.argument().fallback().sets();
    }

    /**
     * Normalizes a value for comparison. A dash for a standard stream differs from a file of that name, and an enum
     * constant equals the word that names it.
     */
    @SuppressWarnings("ReferenceEquality")
    private static @Nullable Object meaning(@Nullable Object content) {
        return content instanceof List<?> items
                ? items.stream().map(Difference::meaning).toList()
                : content == ValueSpec.DASH
                        ? "the standard stream"
                        : content instanceof Enum<?> constant ? EnumWords.wordOf(constant) : content;
    }

    /**
     * Whether the current definition still declares the destination. If so, its value is missing because its default is
     * suppressed.
     */
    private static boolean isStillDeclared(String dest, Replay after) {
        return after.route().levels().stream()
                .flatMap(level -> level.command().signature().arguments().stream())
                .anyMatch(argument -> argument.dest().equals(dest));
    }

    /** Whether the error names one of the words. */
    boolean errorNames(List<String> names) {
        return after.error() != null
                && Stream.of(after.error().split("[\\s,:/'=()]+", -1)).anyMatch(names::contains);
    }

    /**
     * Describes what the line does with the current definition. If the value of the {@code preferred} destination has
     * changed, it describes that.
     */
    String effect(@Nullable String preferred) {
        if (after.error() != null && !dests.contains(preferred)) {
            return "now fails: " + after.error();
        } else if (redirected && !dests.contains(preferred)) {
            return "now runs " + after.target() + " of '"
                    + String.join(" ", after.route().names()) + "' in place of " + before.target();
        }
        String dest = dests.contains(preferred) ? preferred : dests.get(0);
        Value was = requireNonNull(before.values().get(dest));
        if (setsAnotherProperty(was, after.values().get(dest))) {
            return "no longer sets " + propertyOf(was);
        }
        return "gives " + dest + " " + shown(after.values().get(dest)) + " in place of "
                + shown(before.values().get(dest));
    }

    private static String shown(@Nullable Value value) {
        return value == null ? "no value" : PyValues.repr(meaning(value.shown()));
    }
}
