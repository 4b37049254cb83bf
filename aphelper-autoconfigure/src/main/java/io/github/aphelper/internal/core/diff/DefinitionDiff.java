package io.github.aphelper.internal.core.diff;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Condition;
import io.github.aphelper.internal.core.model.FlagIndex;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.python.PyText;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Classifies each change between two definitions. A change is breaking only if a command line was found that it breaks. */
public final class DefinitionDiff {
    private final Program old;
    private final Program current;
    private final List<Change> changes;
    private final IdentityHashMap<Change, Difference> shown = new IdentityHashMap<>();

    /** The broken lines that no change directly explains, keyed by the change that most likely caused each. */
    private final IdentityHashMap<Change, Difference> presumed = new IdentityHashMap<>();

    /** What a change means for the lines that worked. */
    public enum Severity {
        BREAKING,
        COMPATIBLE,
        COSMETIC
    }

    /**
     * A change with its severity.
     *
     * @param line the words of a line that worked and behaves differently with the current definition; null unless the
     *     change is breaking
     * @param outside the variables and properties that the line needs
     * @param effect what the line does with the current definition
     */
    public record Finding(
            Severity severity,
            List<String> command,
            String change,
            @Nullable List<String> line,
            Map<String, String> outside,
            @Nullable String effect) {}

    private DefinitionDiff(Program old, Program current) {
        this.old = old;
        this.current = current;
        this.changes = Changes.between(old.route(), current.route());
    }

    /**
     * Compares two definitions, and returns the breaking findings first. {@code existingFile} serves as the value of
     * arguments that need a file that exists.
     */
    public static List<Finding> between(Program old, Program current, Path existingFile) {
        DefinitionDiff diff = new DefinitionDiff(old, current);
        old.route().tree().forEach(route -> diff.tryLines(route, existingFile));
        return diff.changes.stream()
                .map(diff::finding)
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    private void tryLines(Route route, Path existingFile) {
        if (suspects(route).isEmpty()) {
            return;
        }
        for (Probe probe : new Probes(old, route, specialWords(route), existingFile).all()) {
            Difference difference = Difference.of(old, current, probe);
            if (difference != null) {
                blame(difference);
            }
        }
    }

    private static boolean leadsTo(List<String> path, List<String> names) {
        return path.size() <= names.size() && names.subList(0, path.size()).equals(path);
    }

    /** Returns the changes to a command and to the commands above it, except the cosmetic ones. */
    private List<Change> suspects(Route route) {
        List<String> names = route.names();
        return changes.stream()
                .filter(change -> change.reach() != Change.Reach.NONE && leadsTo(change.path(), names))
                .toList();
    }

    /**
     * Attributes a broken line to the changes that explain it. If none does, it blames a change with the widest reach,
     * unless one of those is already known to be breaking.
     */
    private void blame(Difference line) {
        List<Change> suspects = suspects(line.before().route());
        List<Change> causes =
                suspects.stream().filter(change -> change.explains().test(line)).toList();
        causes.stream()
                .filter(change -> !shown.containsKey(change))
                .forEach(change -> shown.put(change, shorten(line, change.explains())));
        Change.Reach widest = suspects.stream()
                .map(Change::reach)
                .max(Comparator.naturalOrder())
                .orElse(Change.Reach.NONE);
        List<Change> possible =
                suspects.stream().filter(change -> change.reach() == widest).toList();
        if (causes.isEmpty()
                && !possible.isEmpty()
                && possible.stream().noneMatch(change -> shown.containsKey(change) || presumed.containsKey(change))) {
            presumed.put(
                    possible.get(possible.size() - 1),
                    shorten(
                            line,
                            other -> suspects.stream()
                                    .noneMatch(change -> change.explains().test(other))));
        }
    }

    /** Shortens a line by dropping up to three words at a time, as long as it still shows the same difference. */
    private Difference shorten(Difference line, Predicate<Difference> stillShows) {
        int size = line.probe().words().size();
        for (int count = 1; count <= 3; count++) {
            for (int from = 0; from + count <= size; from++) {
                Difference shorter = Difference.of(old, current, line.probe().without(from, from + count));
                if (shorter != null
                        && shorter.before()
                                .route()
                                .names()
                                .equals(line.before().route().names())
                        && stillShows.test(shorter)) {
                    return shorten(shorter, stillShows);
                }
            }
        }
        return line;
    }

    /**
     * Returns the words that have a meaning in the current definition but had none in the old one, for a command and
     * those above it.
     */
    private List<String> specialWords(Route route) {
        Set<String> words = new LinkedHashSet<>();
        for (Route level : route.levels()) {
            Route now = current.route().follow(level.names());
            if (now != null) {
                Command was = level.command();
                Command command = now.command();
                command.listedSubcommands().stream()
                        .flatMap(child -> child.names().stream())
                        .filter(name -> was.listedChild(name) == null)
                        .forEach(words::add);
                command.signature().flags().startingWith("", Integer.MAX_VALUE).stream()
                        .map(FlagIndex.Flag::spelling)
                        .filter(flag -> was.signature().flags().get(flag) == null)
                        .forEach(flag -> words.addAll(Probes.abbreviations(flag)));
                PyText.characters(command.syntax().prefixChars()
                                + command.syntax().filePrefixChars())
                        .stream()
                        .filter(mark ->
                                !(was.syntax().prefixChars() + was.syntax().filePrefixChars()).contains(mark))
                        .forEach(mark -> words.add(mark + "x"));
                command.rules().stream()
                        .flatMap(rule -> Stream.concat(Stream.ofNullable(rule.trigger()), rule.requirements().stream()))
                        .flatMap(Condition::tests)
                        .forEach(test -> addValues(test, words));
            }
        }
        return List.copyOf(words);
    }

    private static void addValues(Condition.Test condition, Set<String> words) {
        if (condition instanceof Condition.IsOneOf test
                && Stream.ofNullable(test.subject().argument()).noneMatch(Argument::isSecret)) {
            words.addAll(test.values().texts());
        }
    }

    private Finding finding(Change change) {
        Difference line = shown.getOrDefault(change, presumed.get(change));
        return line == null
                ? new Finding(
                        change.reach() == Change.Reach.NONE ? Severity.COSMETIC : Severity.COMPATIBLE,
                        change.path(),
                        change.text(),
                        null,
                        Map.of(),
                        null)
                : new Finding(
                        Severity.BREAKING,
                        change.path(),
                        change.text(),
                        line.probe().words(),
                        line.probe().outside(),
                        line.effect(change.dest()));
    }

    /** The null device: {@code /dev/null}, or {@code NUL} on Windows. */
    public static Path emptyFile() {
        return ProcessBuilder.Redirect.DISCARD.file().toPath();
    }
}
