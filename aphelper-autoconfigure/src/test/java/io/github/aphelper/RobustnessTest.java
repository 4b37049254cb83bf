package io.github.aphelper;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.internal.core.completion.Completion;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.CliAccess;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Seeded property tests: whatever goes in, only an Outcome or a DefinitionException comes out. */
class RobustnessTest {
    private static final List<String> PIECES = List.of(
            "-",
            "--",
            "=",
            " ",
            "",
            "-h",
            "a",
            "1",
            "-1",
            ".",
            "@",
            "+",
            "\0",
            "\n",
            "\u001b[2J",
            "\ud83d",
            "😀",
            "é",
            "%",
            "%(",
            "'",
            "\"",
            "9".repeat(5000));
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "0",
            "-1",
            "2",
            "1e999",
            "\"\"",
            "\"-\"",
            "\"--\"",
            "\"...\"",
            "\"*\"",
            "\"?\"",
            "\"%(x\"",
            "\"==SUPPRESS==\"",
            "[]",
            "[null]",
            "[[]]",
            "[\"\"]",
            "{}",
            "{\"\": {}}",
            "\"key_value\"",
            "\"duration\"",
            "\"bean:x\"",
            "\"count\"",
            "\"extend\"",
            "\"\\ud83d\"");
    private static final List<String> KEYS = List.of(
            "type",
            "action",
            "nargs",
            "default",
            "const",
            "choices",
            "metavar",
            "min",
            "max",
            "global",
            "secret",
            "prompt",
            "env",
            "intermixed",
            "markdown",
            "markup",
            "requires",
            "parents",
            "include",
            "examples",
            "hidden",
            "show_rules",
            "prefix_chars",
            "argument_default",
            "dest",
            "name");

    private final List<JsonNode> definitions = ConformanceTest.cases()
            .filter(one -> !one.has("refused"))
            .map(one -> one.get("definition"))
            .toList();
    private final Random random = new Random(20261220);

    @Test
    void anyLineHasAnOutcome() {
        for (JsonNode definition : definitions) {
            exercise(Cli.fromText(definition.toString()), 40);
        }
    }

    @Test
    void anyChangeOfAValueLoadsOrIsRefused() {
        JsonMapper json = new JsonMapper();
        int loaded = 0;
        for (int i = 0; i < 6000; i++) {
            JsonNode definition = pick(definitions).deepCopy();
            List<ObjectNode> objects = objects(definition).toList();
            ObjectNode victim = pick(objects);
            List<String> keys = random.nextBoolean() || victim.isEmpty() ? KEYS : List.copyOf(victim.propertyNames());
            victim.set(pick(keys), json.readTree(pick(VALUES)));
            loaded += tryOut(definition.toString());
        }
        assertThat(loaded).as("both ends are reached").isBetween(500, 5500);
    }

    @Test
    void anyChangeOfTheTextLoadsOrIsRefused() {
        int loaded = 0;
        for (int i = 0; i < 3000; i++) {
            // A leading comment makes the same text go through the YAML reader.
            StringBuilder text = new StringBuilder((i % 2 == 0 ? "" : "#\n") + pick(definitions));
            int at = random.nextInt(text.length());
            String inserted =
                    random.nextBoolean() ? pick(PIECES) : String.valueOf("{}[]:,*&!|>#\\\t".charAt(random.nextInt(14)));
            loaded += tryOut(text.replace(at, at + random.nextInt(3), inserted).toString());
        }
        assertThat(loaded).as("both ends are reached").isBetween(100, 2900);
    }

    private int tryOut(String definition) {
        Cli cli;
        try {
            cli = Cli.fromText(definition);
        } catch (DefinitionException refused) {
            assertThat(refused.getMessage()).contains(": error: ").doesNotContain("\u001b");
            return 0;
        }
        exercise(cli, 4);
        return 1;
    }

    private void exercise(Cli cli, int lines) {
        List<Route> routes = CliAccess.program(cli).route().tree();
        for (int i = 0; i < lines; i++) {
            Route route = pick(routes);
            List<String> words = new ArrayList<>(route.names());
            List<String> known = new ArrayList<>(PIECES);
            route.command().signature().arguments().forEach(argument -> known.addAll(argument.flags()));
            for (int count = random.nextInt(6); count > 0; count--) {
                words.add(
                        random.nextInt(4) == 0 ? random.nextInt(words.size() + 1) : words.size(),
                        pick(known) + (random.nextInt(3) == 0 ? pick(known) : ""));
            }
            Outcome outcome = cli.withColumns(1 + random.nextInt(100)).parse(words);
            assertThat(outcome instanceof Outcome.Exit exit ? exit.code() : 0).isIn(0, 2);
            String last = pick(known);
            assertThat(new Completion(CliAccess.program(cli), words, last)
                            .all((method, at, prefix) -> Map.of(), Path.of("")))
                    .allMatch(suggestion -> suggestion.word().startsWith(last));
        }
    }

    private static Stream<ObjectNode> objects(JsonNode node) {
        return Stream.concat(
                node instanceof ObjectNode object ? Stream.of(object) : Stream.of(),
                node.valueStream().flatMap(RobustnessTest::objects));
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
