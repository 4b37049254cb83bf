package io.github.aphelper.internal.core.definition;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.internal.core.model.SourceText;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the plain reader reads, Jackson reads the same, down to each value's place. */
class PlainJsonReaderTest {
    private static final String SAMPLE = """
            // first
            {"meta": {"prog": "gr\u00f6\u00dfe \ud83d\ude00", /* a * b
            */ "help": "a\\n\\"b\\" \\u00e9 \\/ \\\\ // no comment",}, "a": 1, "a": -0,\r
            \t"list": [0, -12, 1.50, -0.0, true, false, null, [], {}, "",], // last
            }
            """;

    private static final List<String> PIECES = List.of(
            ("{ } [ ] , : \" \\ / // /* */ * # ' - + . e E 0 1 9 00 1e3 99999999999999999999 true null NaN Infinity u \\u \\ud83d"
                            + " \\u+123 \"k\": \n \r \r\n \t \f \0 \177 \u00a0 \u2028 \ufeff \ud83d \u0663")
                    .split(" "));

    @Test
    void itReadsCommentsEscapesAndTrailingCommas() {
        assertThat(plain(SAMPLE, true)).isNotNull().isEqualTo(jackson(SAMPLE, true));
    }

    @Test
    void itAgreesWithJacksonOrGivesUp() {
        Random random = new Random(11);
        int read = 0;
        for (int round = 0; round < 30_000; round++) {
            StringBuilder text = new StringBuilder(SAMPLE);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(3),
                        random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size())));
            }
            String ours = plain(text.toString(), round % 2 == 0);
            if (ours != null) {
                read++;
                assertThat(ours).as("%s", text).isEqualTo(jackson(text.toString(), round % 2 == 0));
            }
        }
        assertThat(read).isBetween(3_000, 27_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " // only\n",
                "[,]",
                "{,}",
                "[1,,]",
                "[01]",
                "[1.]",
                "{} {}",
                "{} /* open",
                "{\"a\" 1}",
                "[1 2]"
            })
    void itLeavesAFaultToJackson(String text) {
        assertThat(plain(text, false)).isNull();
    }

    @Test
    void itLeavesJacksonsLimitsToJackson() {
        assertThat(plain("[".repeat(600) + "]".repeat(600), false)).isNull();
        assertThat(plain("{\"" + "k".repeat(60_000) + "\": 1}", false)).isNull();
    }

    private static String plain(String text, boolean keepSpelling) {
        Reporter reporter = new Reporter();
        Node tree = PlainJsonReader.read(new SourceText("a.json", text), reporter, keepSpelling);
        assertThat(tree != null || reporter.firstFault() == null).isTrue();
        return tree == null ? null : describe(tree) + reporter.firstFault();
    }

    private static String jackson(String text, boolean keepSpelling) {
        Reporter reporter = new Reporter();
        Node tree = JsonTreeReader.read(new SourceText("a.json", text), reporter, keepSpelling);
        return (tree == null ? "" : describe(tree)) + reporter.firstFault();
    }

    private static String describe(Node node) {
        String place = node.place().path() + "@" + node.place().keyOffset() + ","
                + node.place().offset();
        if (node instanceof Node.Scalar scalar) {
            Class<?> type = scalar.data() == null ? null : scalar.data().getClass();
            return place + " " + type + " " + scalar.data() + " " + scalar.unquoted();
        }
        return (node instanceof Node.Table table ? table.entries().values() : ((Node.Items) node).items())
                .stream()
                        .map(PlainJsonReaderTest::describe)
                        .collect(Collectors.joining("\n", place + node.describe() + "(", ")"));
    }
}
