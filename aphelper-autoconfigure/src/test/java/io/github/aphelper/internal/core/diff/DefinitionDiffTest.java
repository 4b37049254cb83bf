package io.github.aphelper.internal.core.diff;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Cli;
import io.github.aphelper.DefinitionException;
import io.github.aphelper.Outcome;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.CliAccess;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefinitionDiffTest {
    private static final Path FILE = Path.of("pom.xml");
    private static final List<String> FLAGS =
            List.of("--all", "--alpha", "--also", "--be", "--beta", "-a", "-b", "-ab", "-1", "--host");
    private static final List<String> NAMES = List.of("add", "run", "red");
    private static final List<String> WORDS =
            List.of("red", "blue", "1", "7", "-1", "x", "add", "run", "--", "a,b", "+a", "");

    private final Random random = new Random();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            args: {v: {long: --verbose}}        | args: {v: {long: --verbose}, w: {long: --verify}}      | --verify is new: [--v, x]
            args: {p: {nargs: '?'}}             | args: {p: {nargs: '?'}};subcommands: {ls: {}}          | the command ls is new: [ls]
            args: {n: {short: -n, default: 1}}  | args: {n: {short: -n, default: 2}}                     | -n: default was 1, and is 2: []
            args: {n: {short: -n, sets: a}}     | args: {n: {short: -n, sets: b}}                        | -n: sets was "a", and is "b": [-n,
            args: {n: {short: -n, env: N}}      | args: {n: {short: -n, env: M}}                         | -n: env was "N", and is "M": []
            args: {n: {short: -n, type: int, max: 9}} | args: {n: {short: -n, type: int, max: 8}}        | -n: max was 9, and is 8: [-n, 9]
            args: {n: {short: -n, pattern: 'v\\d+'}}  | args: {n: {short: -n, pattern: 'v\\d'}}          | -n: pattern was
            args: {n: {short: -n, secret: true, default: a}} | args: {n: {short: -n, secret: true, default: b}} | -n: secret values changed: []
            args: {a: {}, b: {}}                | args: {b: {}, a: {}}                                   | a: position was 0, and is 1
            subcommands: {a: {meta: {aliases: [b]}}} | subcommands: {a: {}}                              | aliases was ["b"], and is []: [b]
            subcommands: {a: {meta: {function: f}}}  | subcommands: {a: {meta: {function: g}}}           | function was "f", and is "g": [a]
            subcommands: {a: {meta: {function: f}}}  | subcommands: {a: {meta: {function: f, confirm: x}}} | confirm was null, and is "x": [a]
            subcommands: {a: {meta: {function: f}}}  | subcommands: {a: {meta: {function: f, attach: required}}} | attach was null, and is "required": [a]
            subcommands: {a: {meta: {function: f}}}  | subcommands: {a: {meta: {function: f, attach: never}}} | attach was null, and is "never": [a]
            subcommands: {a: {meta: {function: f, attach: never}}} | subcommands: {a: {meta: {function: f}}} | ''
            args: {p: {type: path, allow_dash: true}} | args: {p: {type: path}}                          | p: allow_dash was true, and is null: [-]
            subcommands: {g: {meta: {default_subcommand: a}, subcommands: {a: {args: {p: {}}}}}} | subcommands: {g: {meta: {default_subcommand: a}, subcommands: {a: {args: {p: {}}}, b: {}}}} | the command b is new: [g, b]
            args: {n: {short: -n}}              | args: {n: {short: -n, help: x}, m: {short: -m}}        | ''
            subcommands: {a: {meta: {function: f}}}  | subcommands: {b: {meta: {function: f, aliases: [a]}}, c: {}} | ''
            args: {n: {short: -n, choices: [a]}} | args: {n: {short: -n, choices: [a, b]}}               | ''
            """)
    void namesTheChangeThatBreaksAndALine(String old, String current, String expected) {
        String found = DefinitionDiff.between(program(old), program(current), FILE).stream()
                .filter(finding -> finding.severity() == DefinitionDiff.Severity.BREAKING)
                .map(finding -> finding.change() + ": " + finding.line())
                .findFirst()
                .orElse("");
        assertThat(found).startsWith(expected).matches(text -> text.isEmpty() == expected.isEmpty());
    }

    @Test
    void oneBreakingChangeNeitherHidesAnotherNorTaintsAHarmlessOne() {
        assertThat(DefinitionDiff.between(
                        program("args: {n: {short: -n, default: 1}, q: {short: -q}}"),
                        program(
                                "args: {n: {short: -n, default: 2, help: x}, q: {short: -q}, r: {short: -r, required: true}, s: {short: -s}}"),
                        FILE))
                .extracting(finding -> finding.severity() + " " + finding.change())
                .containsExactly(
                        "BREAKING -n: default was 1, and is 2",
                        "BREAKING -r is new",
                        "COMPATIBLE -s is new",
                        "COSMETIC -n: help was \"\", and is \"x\"");
    }

    private static Program program(String text) {
        return CliAccess.program(Cli.fromText("meta: {}\n" + text.replace(';', '\n')));
    }

    /** The lines are made here from a bag of words, and judged through the public API alone. */
    @Test
    void aReportedLineDiffersAndNoLineDiffersUnreported() {
        int[] verdicts = new int[2];

        for (int seed = 0; seed < Integer.getInteger("seeds", 400); seed++) {
            random.setSeed(seed * 7919L);
            Map<String, Object> definition = command(0);
            String story = "seed " + seed + ": " + definition;
            Cli old;
            Cli current;
            try {
                old = Cli.fromMap(definition);
                mutate(definition);
                current = Cli.fromMap(definition);
            } catch (DefinitionException refused) {
                continue;
            }
            List<List<String>> reported =
                    DefinitionDiff.between(CliAccess.program(old), CliAccess.program(current), FILE).stream()
                            .map(DefinitionDiff.Finding::line)
                            .filter(Objects::nonNull)
                            .toList();
            verdicts[reported.isEmpty() ? 0 : 1]++;
            assertThat(reported).as("%s to %s", story, definition).allMatch(line -> differs(old, current, line));
            for (int i = 0; reported.isEmpty() && i < 1500; i++) {
                List<String> line =
                        Stream.generate(this::word).limit(random.nextInt(6)).toList();
                // Help ends a parse, so what stands beside it has not worked.
                if (old.parse(line) instanceof Outcome.Invocation || line.size() == 1) {
                    assertThat(differs(old, current, line))
                            .as("%s to %s, with %s", story, definition, line)
                            .isFalse();
                }
            }
        }

        assertThat(IntStream.of(verdicts))
                .as("the compatible and the breaking pairs")
                .allMatch(count -> count > 60);
    }

    private static boolean differs(Cli old, Cli current, List<String> line) {
        Outcome after = current.parse(line);
        if (!(old.parse(line) instanceof Outcome.Invocation was)) {
            boolean askedForHelp = line.stream().anyMatch(word -> word.matches("--h.*|-h"));
            return askedForHelp
                    && ((Outcome.Exit) old.parse(line)).code() == 0
                    && !(after instanceof Outcome.Exit exit && exit.code() == 0);
        }
        return !(after instanceof Outcome.Invocation now)
                || !now.command().equals(was.command())
                || was.arguments().asMap().keySet().stream()
                        .anyMatch(dest -> now.arguments().asMap().containsKey(dest)
                                ? !Objects.equals(
                                        was.arguments().get(dest),
                                        now.arguments().get(dest))
                                : was.arguments().isGiven(dest));
    }

    private String word() {
        String flag = pick(FLAGS);
        return pick(List.of(
                flag,
                flag,
                flag.substring(0, 2 + random.nextInt(flag.length() - 1)),
                flag + "=" + pick(WORDS),
                pick(WORDS),
                pick(WORDS),
                pick(NAMES)));
    }

    private Map<String, Object> command(int depth) {
        Map<String, Object> args = new LinkedHashMap<>();
        IntStream.range(0, random.nextInt(4)).forEach(i -> args.put("a" + i, argument()));
        Map<String, Object> children = new LinkedHashMap<>();
        NAMES.stream()
                .filter(name -> depth == 0 && random.nextInt(4) == 0)
                .forEach(name -> children.put(name, command(1)));
        return Map.of(
                "meta",
                new HashMap<>(Map.of("function", "f" + random.nextInt())),
                "args",
                args,
                "subcommands",
                children);
    }

    private Map<String, Object> argument() {
        Map<String, Object> argument =
                new HashMap<>(random.nextInt(4) == 0 ? Map.of() : Map.of("flags", List.of(pick(FLAGS))));
        argument.putAll(feature());
        return argument;
    }

    private Map<String, ?> feature() {
        return pick(List.of(
                Map.of("action", pick(List.of("store_true", "count", "append"))),
                Map.of("nargs", pick(List.of("?", "*", "+", 2, "..."))),
                Map.of("type", "int", "max", pick(List.of(1, 7, 9))),
                Map.of("choices", WORDS.subList(0, 1 + random.nextInt(3))),
                Map.of("default", pick(WORDS)),
                Map.of("required", random.nextBoolean()),
                Map.of("exclusive_group", "g"),
                Map.of("split", ","),
                Map.of("global", random.nextBoolean()),
                Map.of("flags", List.of(pick(FLAGS), pick(FLAGS))),
                Map.of("help", pick(NAMES))));
    }

    @SuppressWarnings("unchecked")
    private void mutate(Map<String, Object> command) {
        Map<String, Object> args = (Map<String, Object>) command.get("args");
        Map<String, Object> children = (Map<String, Object>) command.get("subcommands");
        Map<String, Object> meta = (Map<String, Object>) command.get("meta");
        String key = args.isEmpty() ? null : pick(List.copyOf(args.keySet()));
        switch (key == null ? random.nextInt(4) : random.nextInt(9)) {
            case 0 -> args.put("added", argument());
            case 1 -> children.putIfAbsent(pick(NAMES), command(1));
            case 2 ->
                meta.putAll(pick(List.of(
                        Map.of("allow_abbrev", false),
                        Map.of("prefix_chars", "-+"),
                        Map.of("unknown_args", "rest"),
                        Map.of("intermixed", true),
                        Map.of("add_help", false))));
            case 3 -> children.values().stream().limit(1).forEach(child -> mutate((Map<String, Object>) child));
            case 4 -> args.remove(key);
            case 5 ->
                meta.put(
                        "requires",
                        Map.of(key, Map.of(pick(List.of("AND", "NOT")), List.of(pick(List.copyOf(args.keySet()))))));
            default -> ((Map<String, Object>) args.get(key)).putAll(feature());
        }
    }

    private <T> T pick(List<? extends T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
