package io.github.aphelper.internal.command.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonView;
import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

class FormatsTest {
    record Row(String name, Number size, List<String> tags) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Sparse(String id, String note) {}

    record Raw(@JsonRawValue String json, double amount) {}

    interface Brief {}

    record Viewed(@JsonView(Brief.class) String login, String hash) {}

    public static class Commands {
        static Object next;
        int calls;

        public List<Row> rows() {
            calls++;
            return List.of(new Row("a,\"b\"", -3, List.of("x")), new Row("=1+1", 12345678.9, null));
        }

        public Stream<Row> none() {
            return Stream.empty();
        }

        public Stream<Sparse> sparse() {
            return Stream.of(new Sparse("1", null), new Sparse("2", "late"));
        }

        @JsonView(Brief.class)
        public Viewed viewed() {
            return new Viewed("ada", "secret");
        }

        public String text() {
            return "done";
        }

        public Object any() {
            return next;
        }
    }

    private static final String DEFINITION = """
            meta: {}
            args:
              output: {short: -o, long: --output, action: output_format, global: true, env: FORMAT}
              json: {long: --json, action: output_format, const: json, global: true}
              fields: {long: --fields, action: output_fields, global: true}
            subcommands:
              rows: {meta: {function: rows}}
              none: {meta: {function: none}}
              sparse: {meta: {function: sparse}}
              viewed: {meta: {function: viewed}}
              text: {meta: {function: text}}
              any: {meta: {function: any}}
            """;

    private final ApplicationContextRunner app = App.of(DEFINITION, Commands.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            rows -o jsonl | {"name":"a,\\"b\\"","size":-3,"tags":["x"]}¶{"name":"=1+1","size":1.23456789E7,"tags":null}¶
            rows -o csv   | name,size,tags↵¶"a,""b""\",-3,"[""x""]"↵¶'=1+1,12345678.9,↵¶
            rows -o tsv --fields size,name | size→name¶-3→"a,""b""\"¶12345678.9→'=1+1¶
            rows -o yaml  | - name: "a,\\"b\\""¶  size: -3¶  tags:¶  - x¶- name: "=1+1"¶  size: 12345678.9¶  tags: null¶
            rows --json --fields tags,size | [{"tags":["x"],"size":-3},{"tags":null,"size":1.23456789E7}]¶
            rows -o table --fields size | ~      SIZE¶        -3¶12345678.9¶~
            none -o csv   | name,size,tags↵¶
            none -o yaml  | []¶
            none -o jsonl | ~~
            sparse -o csv | id,note↵¶1,↵¶2,late↵¶
            sparse -o csv --fields note | note↵¶""↵¶late↵¶
            sparse --fields note | [{"note":null},{"note":"late"}]¶
            viewed        | {"login":"ada"}¶
            viewed -o csv | login↵¶ada↵¶
            viewed -o yaml | login: ada¶
            viewed --fields login | {"login":"ada"}¶
            text -o csv   | done¶
            """)
    void printsEachFormat(String line, String expected) {
        App.test(
                app,
                tester -> assertThat(tester.runLine(line))
                        .isEqualTo(new CliTester.Result(
                                0,
                                expected.replace('¶', '\n').replace('↵', '\r').replace('→', '\t'),
                                "")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            rows --fields name,sise | argument --fields: unknown field 'sise' (choose from name, size, tags)
            rows --fields ,         | argument --fields: expected at least one field
            viewed --fields hash    | argument --fields: unknown field 'hash' (choose from login)
            text --fields name      | argument --fields: unknown field 'name' (the result has none)
            rows -o csv --json      | argument --json: not allowed with argument -o/--output
            rows -o xml | argument -o/--output: invalid choice: 'xml' (choose from table, json, jsonl, yaml, csv, tsv)
            """)
    void refusesABadChoiceBeforeTheMethodRuns(String line, String message) {
        app.run(context -> {
            assertThat(App.usageError(context.getBean(CliTester.class), line)).isEqualTo(message);
            assertThat(context.getBean(Commands.class).calls).isZero();
        });
    }

    @Test
    void aFieldThatNoRowHasIsRefusedWithoutOutput() {
        assertThat(run(List.of(Map.of("a", 1)), "--fields b"))
                .satisfies(result -> assertThat(result.err()).endsWith("unknown field 'b' (choose from a)\n"))
                .extracting(CliTester.Result::exitCode, CliTester.Result::out)
                .containsExactly(2, "");
        assertThat(run(Stream.of(Map.of("a", 1)), "--fields b").exitCode()).isEqualTo(2);
    }

    @Test
    void aFlagWinsOverItsVariableAndThatOverTheProperty() {
        App.test(app.withPropertyValues("aphelper.output=YAML"), tester -> {
            assertThat(App.out(tester, "viewed")).isEqualTo("login: ada");
            assertThat(App.out(tester.withEnv("FORMAT", "tsv"), "viewed")).isEqualTo("login\nada");
            assertThat(App.out(tester.withEnv("FORMAT", "tsv"), "viewed --json"))
                    .isEqualTo("{\"login\":\"ada\"}");
        });
    }

    @Test
    void completesFieldsFromTheResultType() {
        App.test(
                app,
                tester -> assertThat(tester.run("--aphelper-complete", "rows", "--fields", "size,")
                                .out())
                        .isEqualTo("size,name\t\nsize,tags\t\n"));
    }

    @Test
    void csvDefusesEveryFormulaButKeepsNumbers() {
        Map<String, Object> row = new LinkedHashMap<>();
        List.of("=a", "+a", "-1", "@a", "\ta", "\ra", "a\nb").forEach(text -> row.put(text, text));
        row.put("n", -1.5);
        String line = "'=a,'+a,'-1,'@a,'\ta,\"'\ra\",\"a\nb\",";
        assertThat(run(row, "-o csv").out()).isEqualTo(line + "n\r\n" + line + "-1.5\r\n");
        assertThat(run(List.of("=a"), "-o csv").out()).isEqualTo("value\r\n'=a\r\n");
        assertThat(run(List.of("=a"), "-o jsonl").out()).isEqualTo("\"=a\"\n");
    }

    @Test
    void aStreamedRowHasTheCellsThatItHasInAList() {
        List<Object> values = Arrays.asList(
                "=x",
                null,
                1,
                -2L,
                1e10,
                0.1f,
                new BigDecimal("1E+3"),
                BigInteger.TEN,
                true,
                'c',
                Double.NEGATIVE_INFINITY,
                DayOfWeek.MONDAY,
                LocalDate.of(2026, 1, 2),
                new UUID(1, 2),
                new byte[] {1},
                List.of(1),
                Map.of("b", 2),
                new Raw("[1]", 2));
        for (Object value : values) {
            List<Map<String, Object>> rows = Collections.nCopies(3, Collections.singletonMap("a", value));
            assertThat(run(rows.stream(), "-o csv")).isEqualTo(run(rows, "-o csv"));
        }
    }

    @Test
    void csvNeverDropsAFieldThatComesLate() {
        List<Map<String, Integer>> rows = List.of(Map.of("a", 1), Map.of("b", 2));
        assertThat(run(rows, "-o csv").out()).isEqualTo("a,b\r\n1,\r\n,2\r\n");
        CliTester.Result streamed = run(rows.stream(), "-o csv");
        assertThat(streamed.exitCode()).isOne();
        assertThat(streamed.err()).contains("row 2 has the field 'b', which is not in the header");
    }

    @Test
    void yamlKeepsTextAsText() {
        List<String> texts = List.of(
                "no",
                "Y",
                "~",
                "null",
                "1e3",
                "0o17",
                "010",
                "2026-01-02",
                "a: b",
                " a",
                "a\nb",
                "\u001b[0m",
                "",
                "é 日本");
        assertThat(new Yaml().<Object>load(run(texts, "-o yaml").out())).isEqualTo(texts);
    }

    @Test
    void aRawValueIsPrintedInEveryFormat() {
        Raw raw = new Raw("{\"a\": [1]}", 1e10);
        assertThat(run(raw, "-o table").out()).isEqualTo("json    {\"a\":[1]}\namount  10000000000\n");
        assertThat(run(raw, "-o yaml").out()).isEqualTo("json:\n  a:\n  - 1\namount: 10000000000\n");
        assertThat(run(raw, "--fields json").out()).isEqualTo("{\"json\":{\"a\": [1]}}\n");
        assertThat(run(12345678.9, "").out()).isEqualTo("12345678.9\n");
    }

    @Test
    void jsonLinesStayOnOneLineUnderAnIndentingMapper() {
        App.test(
                app.withBean(
                        JsonMapper.class,
                        () -> JsonMapper.builder()
                                .enable(SerializationFeature.INDENT_OUTPUT)
                                .build()),
                tester -> assertThat(App.out(tester, "rows -o jsonl")).hasLineCount(2));
    }

    @Test
    void aLongStreamArrivesWholeAndInOrder() {
        assertThat(run(IntStream.range(0, 50_000), "-o jsonl").out())
                .isEqualTo(IntStream.range(0, 50_000).mapToObj(i -> i + "\n").collect(Collectors.joining()));
    }

    private CliTester.Result run(Object result, String flags) {
        Commands.next = result;
        AtomicReference<CliTester.Result> ran = new AtomicReference<>();
        App.test(app, tester -> ran.set(tester.runLine("any " + flags)));
        return ran.get();
    }
}
