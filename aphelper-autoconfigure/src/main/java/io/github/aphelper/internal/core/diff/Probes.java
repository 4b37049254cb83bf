package io.github.aphelper.internal.core.diff;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Choices;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.ExclusiveGroup;
import io.github.aphelper.internal.core.model.FlagIndex;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Subcommands;
import io.github.aphelper.internal.core.python.PyText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Generates command lines for one command of the old definition. It first combines the arguments at random, from a
 * fixed seed. It then takes a few of the lines that work, mostly short ones, and adds every spelling of every argument
 * and every word that is new in the current definition.
 */
final class Probes {
    private static final int RANDOM_LINES = 1200;
    private static final int BASES = 4;

    private final Program old;
    private final List<Route> levels;
    private final List<String> special;
    private final Path existingFile;
    private final Random random = new Random(1);
    private final IdentityHashMap<Argument, List<String>> samples = new IdentityHashMap<>();

    /** The uses of the arguments of one level, each a list of words. */
    private record Level(List<List<String>> options, List<List<String>> positionals) {}

    /**
     * {@code special} holds the words that are new in the current definition: flags, their abbreviations, command names
     * and the values in rules.
     */
    Probes(Program old, Route route, List<String> special, Path existingFile) {
        this.old = old;
        this.levels = route.levels();
        this.special = special;
        this.existingFile = existingFile;
    }

    List<Probe> all() {
        List<Probe> probes = new ArrayList<>();
        Map<List<String>, List<Level>> working = new LinkedHashMap<>();
        for (int i = 0; i < RANDOM_LINES; i++) {
            double share = List.of(0.0, 0.15, 0.5, 0.85).get(i % 4);
            boolean plain = i % 8 < 4;
            List<Level> line = levels.stream()
                    .map(level -> randomLevel(level.command(), share, plain))
                    .toList();
            Probe probe = new Probe(words(line, i % 3 == 2, -1, List.of(), true));
            probes.add(probe);
            if (Replay.of(old, probe).error() == null) {
                working.putIfAbsent(probe.words(), line);
            }
        }
        List<List<Level>> bases = working.entrySet().stream()
                .sorted(Comparator.comparingInt(line -> line.getKey().size()))
                .map(Map.Entry::getValue)
                .toList();
        for (int i = 0; i < Math.min(BASES, bases.size()); i++) {
            addVariations(bases.get(i * i * bases.size() / (BASES * BASES)), probes);
        }
        for (int at = 0; at < levels.size(); at++) {
            if (levels.get(at).command().listedChild(Subcommands.HELP) != null) {
                List<String> names =
                        new ArrayList<>(levels.get(levels.size() - 1).names());
                names.add(at, Subcommands.HELP);
                probes.add(new Probe(names));
            }
        }
        for (Route level : levels) {
            Command fallback = level.command().defaultChild();
            if (fallback != null) {
                probes.addAll(withoutName(fallback.name(), probes));
            }
        }
        return probes;
    }

    /** Returns copies of the lines without a default subcommand's name, because they reach that command too. */
    private static List<Probe> withoutName(String name, List<Probe> probes) {
        return probes.stream()
                .filter(probe -> probe.words().contains(name))
                .map(probe ->
                        probe.without(probe.words().indexOf(name), probe.words().indexOf(name) + 1))
                .toList();
    }

    private void addVariations(List<Level> base, List<Probe> probes) {
        List<String> plain = words(base, false, -1, List.of(), true);
        for (int at = 0; at < levels.size(); at++) {
            Command command = levels.get(at).command();
            for (List<String> extra : additions(command)) {
                probes.add(new Probe(words(base, false, at, extra, true)));
                probes.add(new Probe(words(base, true, at, extra, false)));
            }
            for (Argument argument : command.signature().arguments()) {
                for (String name : Stream.of(
                                argument.fallback().env(), argument.fallback().property())
                        .filter(Objects::nonNull)
                        .toList()) {
                    Stream.of("true", "1", samples(argument).get(0))
                            .forEach(value -> probes.add(new Probe(plain, Map.of(name, value))));
                }
            }
            for (String name : at == 0 ? List.<String>of() : command.listing().aliases()) {
                probes.add(new Probe(plain.stream()
                        .map(word -> word.equals(command.name()) ? name : word)
                        .toList()));
            }
        }
        for (int i = 0; i < plain.size(); i++) {
            probes.add(new Probe(plain).without(i, i + 1));
            for (String word : special) {
                List<String> changed = new ArrayList<>(plain);
                changed.set(i, word);
                probes.add(new Probe(changed));
            }
        }
    }

    private List<List<String>> additions(Command command) {
        List<List<String>> additions = new ArrayList<>();
        for (FlagIndex.Flag flag : command.signature().flags().startingWith("", Integer.MAX_VALUE)) {
            Argument option = flag.argument();
            String first = samples(option).get(0);
            List<String> values = Collections.nCopies(option.arity().min(), first);
            abbreviations(flag.spelling()).forEach(spelling -> additions.add(join(List.of(spelling), values)));
            additions.add(join(join(List.of(flag.spelling()), values), join(List.of(flag.spelling()), values)));
            for (String word : option.arity().max() == 0 ? List.<String>of() : samples(option)) {
                additions.add(List.of(flag.spelling() + "=" + word));
                additions.add(List.of(flag.spelling() + word));
                for (int count : new int[] {Math.max(1, values.size()), values.size() + 2}) {
                    additions.add(join(List.of(flag.spelling()), Collections.nCopies(count, word)));
                }
            }
        }
        command.signature().positionals().stream()
                .filter(argument -> argument.action() != Action.COMMAND)
                .forEach(positional -> samples(positional).forEach(word -> additions.add(List.of(word))));
        special.forEach(word -> additions.addAll(List.of(List.of(word), List.of(word, "1"), List.of(word, "x"))));
        PyText.characters(command.syntax().filePrefixChars())
                .forEach(mark -> additions.add(List.of(mark + DefinitionDiff.emptyFile())));
        additions.addAll(List.of(List.of("--unknown"), List.of("x"), List.of("--")));
        return additions;
    }

    /** Returns the flag and its prefixes of at least two characters, except {@code --}. */
    static List<String> abbreviations(String flag) {
        return IntStream.rangeClosed(Math.min(2, flag.length()), flag.length())
                .mapToObj(end -> flag.substring(0, end))
                .filter(start -> !start.equals("--"))
                .toList();
    }

    private Level randomLevel(Command command, double share, boolean plain) {
        Level level = new Level(new ArrayList<>(), new ArrayList<>());
        Set<Argument> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Argument> excluded = Collections.newSetFromMap(new IdentityHashMap<>());
        for (ExclusiveGroup group : command.signature().exclusiveGroups()) {
            Argument member = group.members().get(random.nextInt(group.members().size()));
            excluded.addAll(group.members());
            excluded.remove(member);
            chosen.addAll(group.required() ? List.of(member) : List.of());
        }
        Stream.ofNullable(command.runOptions().confirmation())
                .forEach(confirmation ->
                        level.options().add(List.of(confirmation.yes().label())));
        for (Argument argument : command.signature().arguments()) {
            boolean ends =
                    EnumSet.of(Action.HELP, Action.VERSION, Action.COMMAND).contains(argument.action());
            boolean needed = argument.isRequired()
                    || chosen.contains(argument)
                    || argument.fallback().prompt() != null;
            if (!ends && !excluded.contains(argument) && (needed || random.nextDouble() < share)) {
                (argument.isPositional() ? level.positionals() : level.options()).add(randomUse(argument, plain));
            }
        }
        Collections.shuffle(level.options(), random);
        return level;
    }

    private List<String> randomUse(Argument argument, boolean plain) {
        List<String> use = new ArrayList<>(
                argument.isPositional()
                        ? List.of()
                        : List.of(argument.flags()
                                .get(random.nextInt(argument.flags().size()))));
        List<String> words = samples(argument);
        Choices choices = argument.valueSpec().choices();
        int among = plain
                ? Math.min(
                        words.size(),
                        choices == null ? 2 : Math.max(1, choices.values().size()))
                : words.size();
        for (int count = Math.min(argument.arity().max(), argument.arity().min() + random.nextInt(plain ? 2 : 4));
                count > 0;
                count--) {
            use.add(words.get(random.nextInt(among)));
        }
        return use;
    }

    private List<String> samples(Argument argument) {
        return samples.computeIfAbsent(argument, wanted -> SampleWords.of(wanted, special, existingFile, random));
    }

    /** Builds the line's words, and inserts {@code extra} at the start or the end of the given level. */
    private List<String> words(List<Level> line, boolean optionsFirst, int level, List<String> extra, boolean atEnd) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            words.addAll(i == 0 ? List.of() : List.of(levels.get(i).command().name()));
            words.addAll(i == level && !atEnd ? extra : List.of());
            Level uses = line.get(i);
            (optionsFirst ? join(uses.options(), uses.positionals()) : join(uses.positionals(), uses.options()))
                    .forEach(words::addAll);
            words.addAll(i == level && atEnd ? extra : List.of());
        }
        return words;
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
