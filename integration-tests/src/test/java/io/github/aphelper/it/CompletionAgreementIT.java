package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Cli;
import io.github.aphelper.CliTester;
import io.github.aphelper.autoconfigure.AphelperAutoConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** Generates definitions and unfinished lines, and holds each shell's script to the candidates of {@code --aphelper-complete}. */
class CompletionAgreementIT extends ProcessTest {
    private static final int PROGRAMS = 12;
    private static final int LINES = Integer.getInteger("lines", 150);
    private static final List<String> FLAGS =
            List.of("-a", "-b", "-c", "--al", "--all", "--also", "--beta", "--color", "--colour");
    private static final List<String> NAMES = List.of("add", "adder", "list", "ls", "run");
    private static final List<String> ODD_WORDS =
            List.of("--", "-ab", "-cred", "--col", "--color=red", "--nope", "-1", "red", "rose", "x");
    private static final List<String> LAST_WORDS = List.of(
            "", "", "", "-", "--", "--a", "--col", "r", "a", "l", "h", "--color=", "--beta=r", "red,r", "--all=red,");

    /** Every command's function. */
    @ImportAutoConfiguration(AphelperAutoConfiguration.class)
    public static class Nothing {
        public void nothing() {}
    }

    private final Random random = new Random(Long.getLong("seed", 14));

    @ParameterizedTest
    @ValueSource(strings = {"bash", "zsh", "fish", "powershell"})
    void aScriptOffersWhatTheProgramDoes(String name) throws IOException {
        Map<String, Object> programs = new LinkedHashMap<>();
        IntStream.range(0, PROGRAMS).forEach(i -> programs.put("p" + i, command(0)));
        Cli cli = Cli.fromMap(Map.of("meta", Map.of("prog", "app"), "subcommands", programs));
        Run.program(folder, "app", "exit 1");
        try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
            context.registerBean(Cli.class, () -> cli);
            context.register(Nothing.class);
            context.refresh();
            CliTester tester = CliTester.from(context);
            String script = tester.run("--aphelper-completion", name).out();
            List<Line> lines = Stream.generate(() -> line(tester)).limit(LINES).toList();
            assertThat(lines.stream().filter(line -> !line.expected().isEmpty()))
                    .as("lines that have candidates")
                    .hasSizeGreaterThan(LINES / 4);
            if (name.equals("powershell")) {
                compareInPowerShell(script, lines);
                return;
            }
            try (SystemShell shell = new SystemShell(folder, name, script, "cd ~/empty")) {
                for (Line line : lines) {
                    compare(line, shell);
                }
            }
        }
    }

    /** An unfinished line, and the program's candidates for its last word. */
    private record Line(String before, String last, List<String> expected) {}

    private Line line(CliTester tester) {
        List<String> words = new ArrayList<>(List.of("--aphelper-complete", "p" + random.nextInt(PROGRAMS)));
        for (int left = random.nextInt(5); left > 0; left--) {
            List<String> offered = candidates(tester, words, pick(List.of("", "", "-")));
            words.add(offered.isEmpty() || random.nextInt(4) == 0 ? pick(ODD_WORDS) : pick(offered));
        }
        String last = pick(LAST_WORDS);
        String before = "app " + String.join(" ", words.subList(1, words.size())) + " ";
        return new Line(before, last, candidates(tester, words, last));
    }

    private void compareInPowerShell(String script, List<Line> lines) throws IOException {
        Files.createDirectories(folder.resolve("empty"));
        List<List<PowerShell.Candidate>> answers = PowerShell.complete(
                folder,
                script,
                "cd ~/empty",
                lines.stream().map(line -> line.before() + line.last()).toList());
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            assertThat(answers.get(i))
                    .as(line.before() + line.last())
                    .map(PowerShell.Candidate::line)
                    .containsExactlyInAnyOrderElementsOf(
                            line.expected().stream().map(line.before()::concat).toList());
        }
    }

    private static void compare(Line line, SystemShell shell) throws IOException {
        String before = line.before();
        String last = line.last();
        List<String> expected = line.expected();
        // Of --color=red, bash and zsh insert only what follows the equals sign.
        String lead = last.substring(0, last.indexOf('=') + 1);
        UnaryOperator<String> value = word -> word.startsWith(lead) ? word.substring(lead.length()) : word;
        assertThat(Stream.of(shell.withAllCandidates(before + last)
                                .substring(before.length())
                                .split(" +"))
                        .map(value)
                        .filter(word -> !word.isEmpty()))
                .as(before + last)
                .containsExactlyInAnyOrderElementsOf((expected.isEmpty() ? List.of(last) : expected)
                        .stream().map(value).filter(word -> !word.isEmpty()).toList());
    }

    private static List<String> candidates(CliTester tester, List<String> words, String last) {
        return tester.run(Stream.concat(words.stream(), Stream.of(last)).toArray(String[]::new))
                .out()
                .lines()
                .map(line -> line.split("\t")[0])
                .distinct()
                .toList();
    }

    private Map<String, Object> command(int depth) {
        Map<String, Object> args = new LinkedHashMap<>();
        for (String flag : some(FLAGS, 5)) {
            Map<String, Object> option = new HashMap<>(pick(List.of(
                    Map.of("action", "store_true"),
                    Map.of("action", "count"),
                    Map.of("action", "append", "choices", List.of("red", "rose")),
                    Map.of("choices", List.of("red", "blue")),
                    Map.of("nargs", "?", "require_equals", true, "type", "enum:java.math.RoundingMode"),
                    Map.of("choices", List.of("red", "rose"), "split", ","),
                    Map.of("nargs", pick(List.of("?", "*", "+", 2, "...")), "choices", List.of("rose", "lime")),
                    Map.of("help", "==SUPPRESS=="))));
            option.put("flags", List.of(flag));
            if (random.nextInt(3) == 0) {
                option.put("exclusive_group", "one");
            }
            args.put("option" + args.size(), option);
        }
        boolean group = depth < 2 && random.nextBoolean();
        for (int left = random.nextInt(group ? 2 : 4); left > 0; left--) {
            args.put(
                    "word" + args.size(),
                    Map.of(
                            "nargs",
                            pick(group ? List.of(1, "?") : List.of(1, 2, "?", "*", "+", "...")),
                            "choices",
                            List.of("red", "lemon" + left)));
        }
        Map<String, Object> children = new LinkedHashMap<>();
        (group ? some(NAMES, 3) : List.<String>of()).forEach(child -> children.put(child, command(depth + 1)));
        Map<String, Object> meta = new HashMap<>(Map.of(
                "function",
                "nothing",
                "allow_abbrev",
                random.nextInt(4) > 0,
                "hidden",
                depth > 0 && random.nextInt(6) == 0,
                "exclusive_groups",
                Map.of("one", Map.of())));
        if (group && args.keySet().stream().noneMatch(key -> key.startsWith("word"))) {
            meta.remove("function");
            meta.put("default_subcommand", pick(List.copyOf(children.keySet())));
        }
        meta.put("help_command", group && random.nextBoolean());
        return children.isEmpty()
                ? Map.of("meta", meta, "args", args)
                : Map.of("meta", meta, "args", args, "subcommands", children);
    }

    private List<String> some(List<String> all, int count) {
        List<String> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }

    private <T> T pick(List<? extends T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
