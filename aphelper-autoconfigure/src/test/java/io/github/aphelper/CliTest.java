package io.github.aphelper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    private static final String TOOL = """
            {"meta": {"function": "run"}, "args": {
              "tag": {"short": "-t", "action": "append"},
              "verbose": {"short": "-v", "action": "count"},
              "dry": {"long": "--dry-run", "action": "store_true"},
              "size": {"long": "--size", "type": "int", "default": 3},
              "gone": {"long": "--gone", "default": "==SUPPRESS=="},
              "rest": {"nargs": "*"},
            }} // comments and trailing commas are allowed
            """;

    private final Cli cli = Cli.fromText(TOOL);

    @Test
    void namesTheProgramAfterTheFile(@TempDir Path folder) throws IOException {
        Cli loaded = Cli.load(Files.writeString(folder.resolve("my.tool.jsonc"), TOOL));
        assertThat(Lines.exit(loaded, "-h").out()).startsWith("usage: my.tool [-h]");
    }

    @Test
    void readsAMap() {
        Cli fromMap = Cli.fromMap(
                Map.of("arguments", List.of(Map.of("name", new String[] {"-n"}, "type", "int", "default", 5))));
        assertThat(Lines.values(fromMap, "")).isEqualTo(Map.of("n", 5L));
        assertThatThrownBy(() -> Cli.fromMap(Map.of("prog", new Object())))
                .hasMessageContaining("cannot hold a java.lang.Object")
                .hasMessageContaining("at prog");
    }

    @Test
    void readsAnyKindOfCollectionAndNumberInAMap() {
        Map<String, ?> argument = Map.of(
                "name",
                new ArrayDeque<>(List.of(new StringBuilder("-n"))),
                "type",
                "float",
                "choices",
                new LinkedHashSet<>(List.of(1.5f, (short) 2, new BigDecimal("2.25"))),
                "metavar",
                'N');
        Cli fromMap = Cli.fromMap(Map.of("arguments", Set.of(argument)));
        assertThat(Lines.error(fromMap, "-n 3"))
                .isEqualTo("argument -n: invalid choice: '3.0' (choose from 1.5, 2, 2.25)");
    }

    @Test
    void refusesAMapThatHoldsItselfOrOneKeyTwice() {
        Map<String, Object> cycle = new HashMap<>();
        cycle.put("subcommands", Map.of("commands", List.of(cycle)));
        assertThatThrownBy(() -> Cli.fromMap(cycle))
                .isInstanceOf(DefinitionException.class)
                .hasMessageContaining("nested more than 256 deep");
        assertThatThrownBy(() -> Cli.fromMap(Map.of("meta", Map.of(), "args", Map.of(1, Map.of(), "1", Map.of()))))
                .hasMessageContaining("duplicate key '1'");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 5, 4095, 4096, 4097, 8192, 8193, 20_000})
    void keepsEveryValueOfALongListInOrder(int count) {
        List<String> values = IntStream.range(0, count).mapToObj(i -> "v" + i).toList();
        List<String> words = new ArrayList<>(values);
        values.forEach(value -> words.add("-t" + value));
        assertThat(Lines.arguments(cli.parse(words)).asMap())
                .containsEntry("rest", values)
                .containsEntry("t", values);
    }

    @Test
    void theOutcomeOutlivesTheListOfWords() {
        List<String> words = new ArrayList<>(List.of("a", "b", "c"));
        Arguments arguments = Lines.arguments(cli.parse(words));
        words.clear();
        assertThat(arguments.get("rest")).isEqualTo(List.of("a", "b", "c"));
    }

    @Test
    void resolvesAliasesInTheCommand() {
        Outcome outcome = Cli.fromText("meta: {}\nsubcommands: {remove: {meta: {aliases: [rm]}}}")
                .parse(List.of("rm"));
        assertThat(((Outcome.Invocation) outcome).command()).containsExactly("remove");
    }

    @Test
    void tellsATypedValueFromAnEqualDefault() {
        assertThat(Lines.arguments(cli.parse(List.of("--size", "3"))).isGiven("size"))
                .isTrue();
        Arguments defaults = Lines.arguments(cli.parse(List.of()));
        assertThat(defaults.isGiven("size")).isFalse();
        assertThat(defaults.source("rest")).isEqualTo(Arguments.Source.DEFAULT);
    }

    @Test
    void hasTypedGetters() {
        Arguments arguments = Lines.arguments(cli.parse(Lines.words("--dry-run -t 1 -t 010 a,b")));
        assertThat(arguments.getBoolean("dryRun")).isTrue();
        assertThat(arguments.getInt("v")).isZero();
        assertThat(arguments.getDouble("size")).isEqualTo(3.0);
        assertThat(arguments.getList("t", Integer.class)).containsExactly(1, 10);
        assertThat(arguments.getList("rest", Path.class)).containsExactly(Path.of("a,b"));
        assertThat(arguments.getString("gone")).isNull();
        assertThatThrownBy(() -> arguments.getString("t"))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("argument -t: ");
        assertThatThrownBy(() -> arguments.get("sizes"))
                .hasMessage("this command has no argument 'sizes'; did you mean 'size'?");
    }

    @Test
    void keepsNoStateBetweenParses() {
        assertThat(Lines.values(cli, "--size 1 -t a")).containsEntry("size", 1L);
        assertThat(Lines.values(cli, "")).containsEntry("size", 3L).containsEntry("t", null);
    }

    @Test
    void printsABarePercentSignAsWritten() {
        Cli percent = Cli.fromText("arguments: [{name: -x, help: '50% done, 100% sure, 5%'}]");
        assertThat(Lines.exit(percent, "-h").out()).contains("50% done, 100% sure, 5%\n");
    }

    @Test
    void givesAUsageErrorWhereArgparseWouldCrash() {
        Cli clashing = Cli.fromText(
                "arguments: [{name: -x, action: append, default: a}, {name: -c, action: count, default: z}]");
        assertThat(Lines.error(clashing, "-x b")).isEqualTo("argument -x: cannot add to 'a'");
        assertThat(Lines.error(clashing, "-c")).isEqualTo("argument -c: cannot count on from 'z'");
    }

    @Test
    void repeatsOfAnAppendOptionTakeLinearMemory() {
        long small = allocatedFor(3_000);
        assertThat(allocatedFor(30_000)).isLessThan(20 * small);
    }

    /** Copying the list at each repeat, which is what makes argparse quadratic, would show as a hundredfold growth. */
    private long allocatedFor(int repeats) {
        List<String> words = Collections.nCopies(repeats, "-tx");
        var threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        cli.parse(words);
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThat((List<?>) Lines.arguments(cli.parse(words)).get("t")).hasSize(repeats);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    @Test
    void needsNoDeepStackForLongLines() throws Exception {
        List<String> words = new ArrayList<>(Collections.nCopies(200_000, "x"));
        words.add("-" + "v".repeat(200_000));
        FutureTask<Outcome> parse = new FutureTask<>(() -> cli.parse(words));
        new Thread(null, parse, "small stack", 256 * 1024).start();
        assertThat(Lines.arguments(parse.get()).getInt("v")).isEqualTo(200_000);
    }
}
