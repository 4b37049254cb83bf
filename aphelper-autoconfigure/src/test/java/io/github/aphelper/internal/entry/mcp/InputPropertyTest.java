package io.github.aphelper.internal.entry.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.Arguments;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** For generated values: a call is accepted if the tool's input schema admits it, and is else refused with the property's name. */
class InputPropertyTest {
    private static final int VALUES = 120;
    private static final List<String> SCALARS = List.of(
            "0",
            "1",
            "2",
            "-1",
            "5.0",
            "1e1",
            "1.1",
            "9",
            "10",
            "128",
            "3000000000",
            "1" + "0".repeat(30),
            "true",
            "false",
            "null",
            "\"\"",
            "\"a\"",
            "\"b\"",
            "\"a,b\"",
            "\"5\"",
            "\"ab1\"",
            "\"--help\"",
            "\"@file\"",
            "\"***\"",
            "\"true\"");

    /** Each is an argument's keys, and the method that takes it. */
    private static final List<String> ARGUMENTS = List.of(
            "type: int",
            "type: int, min: 1, max: 9",
            "type: int, choices: [1, 10]",
            "type: float, max: inf",
            "type: float, min: 1.1",
            "type: decimal, choices: [1.10, 10]",
            "type: bool",
            "type: bool, choices: [yes]",
            "type: path",
            "choices: [a, b]",
            "pattern: '[a-z]+\\d?'",
            "nargs: '?'",
            "nargs: '*'",
            "nargs: +, type: int",
            "nargs: 2",
            "nargs: ..., choices: [a, b]",
            "split: ','",
            "split: ',', nargs: 2",
            "action: append",
            "action: append, nargs: 2",
            "action: append, nargs: '*'",
            "action: extend",
            "action: extend, nargs: 2",
            "action: count",
            "action: store_true",
            "action: store_false",
            "action: BooleanOptionalAction",
            "action: store_const, const: 10",
            "action: store_const, const: a",
            "action: append_const, const: a",
            "type: key_value",
            "type: key_value, split: ',', action: append",
            "type: int | small",
            "type: float | whole",
            "action: count | small",
            "type: int, nargs: + | many");

    static class Commands {
        public void any(Arguments arguments) {}

        public void small(byte value) {}

        public void whole(Integer value) {}

        public void many(List<Long> value) {}
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSchemaAdmitsExactlyWhatIsAccepted(boolean required) {
        Random random = new Random(25);
        StringBuilder definition = new StringBuilder("meta: {mcp: true}\nsubcommands:\n");
        for (int i = 0; i < ARGUMENTS.size(); i++) {
            String[] parts = (ARGUMENTS.get(i) + " | any").split(" \\| ");
            definition.append(
                    "  t%d: {meta: {function: %s}, args: {x: {long: --flag, dest: value, required: %s, %s}}}\n"
                            .formatted(i, parts[1], required, parts[0]));
        }
        App.of(definition.toString(), Commands.class).run(context -> {
            try (Session session = new Session(context).initialize()) {
                for (JsonNode tool : session.tools().values()) {
                    int admitted = 0;
                    for (int i = 0; i < VALUES; i++) {
                        String arguments =
                                "{\"value\":" + (i < SCALARS.size() ? SCALARS.get(i) : value(random, 2)) + "}";
                        boolean fits = Session.fits(tool.get("inputSchema"), Session.JSON.readTree(arguments));
                        JsonNode result = session.call(tool.get("name").asString(), arguments);
                        assertThat(result.get("isError").asBoolean())
                                .as("%s for %s gave %s", arguments, tool, result)
                                .isEqualTo(!fits);
                        assertThat(Session.text(result))
                                .matches(fits ? "" : "(?s)[^\n]*: error: [^\n]*'value'.*")
                                .doesNotContain("--flag", "usage:");
                        admitted += fits ? 1 : 0;
                    }
                    assertThat(admitted).as("%s", tool).isPositive();
                }
            }
        });
    }

    private static String value(Random random, int depth) {
        int size = random.nextInt(4);
        if (depth == 2 && random.nextInt(6) == 0) {
            return size == 0
                    ? "{}"
                    : "{\"" + List.of("k", "", "a=b", "a.b").get(random.nextInt(4)) + "\":" + value(random, 0) + "}";
        } else if (depth == 2 || (depth == 1 && random.nextInt(3) == 0)) {
            // Equal items make a list that fits likely.
            String item = value(random, depth - 1);
            return Stream.generate(() -> random.nextInt(4) == 0 ? value(random, depth - 1) : item)
                    .limit(size)
                    .collect(Collectors.joining(",", "[", "]"));
        }
        return random.nextInt(3) == 0 ? "\"a\"" : SCALARS.get(random.nextInt(SCALARS.size()));
    }
}
