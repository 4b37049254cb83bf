package io.github.aphelper.internal.command.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.ResultSet;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.minidev.json.parser.JSONParser;
import org.h2.tools.Csv;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;
import reactor.core.publisher.Flux;

/**
 * Generated rows are printed in each data format, and read back by libraries that have no part in writing them: json-smart,
 * SnakeYAML Engine and H2's CSV reader.
 */
class RowsPropertyTest {
    private static final int ROUNDS = 40;
    private static final String LETTERS =
            "ab Z09,;:=#'\"\\%{}[]&*!|>-+.~`@?\t\n\r\u0000\u001b\u0085\u00e9\u65e5\u00a0\u2028\uFEFF";

    record Row(
            String text,
            Long whole,
            BigInteger big,
            BigDecimal decimal,
            double real,
            boolean truth,
            LocalDate day,
            java.sql.Date sqlDay,
            Instant moment) {}

    record Nest(Row inner, List<Row> more) {}

    static class Commands {
        public Stream<Nest> nests() {
            return rows.stream().map(row -> new Nest(row, List.of(row)));
        }

        List<Row> rows;

        public List<Row> list() {
            return rows;
        }

        public Stream<Row> stream() {
            return rows.stream();
        }

        public Flux<Row> flux() {
            return Flux.fromIterable(rows);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "jsonl", "yaml", "csv", "tsv"})
    void rowsAreReadBackEqual(String format) {
        Random random = new Random(21);
        App.of("""
                meta: {}
                args: {o: {short: -o, action: output_format}, f: {short: -f, action: output_fields}}
                subcommands: {nests: {meta: {function: nests}}, list: {meta: {function: list}}, stream: {meta: {function: stream}}, flux: {meta: {function: flux}}}
                """, Commands.class).run(context -> {
            for (int round = 0; round < ROUNDS; round++) {
                List<Row> rows =
                        Stream.generate(() -> generate(random)).limit(round % 8).toList();
                context.getBean(Commands.class).rows = rows;
                compareNested(rows, context.getBean(CliTester.class), format);
                for (String command : List.of("list", "stream", "flux")) {
                    CliTester.Result result = context.getBean(CliTester.class).run("-o", format, command);
                    assertThat(result.err()).isEmpty();
                    List<Map<?, ?>> read = read(format, result.out());
                    assertThat(read).as(result.out()).hasSameSizeAs(rows);
                    for (int i = 0; i < rows.size(); i++) {
                        compare(rows.get(i), read.get(i), format);
                    }
                }
            }
        });
    }

    /** Each field is chosen by its path. CSV and TSV get a column of that name, and the other formats keep the nesting. */
    private static void compareNested(List<Row> rows, CliTester cli, String format) throws Exception {
        String paths = Stream.of(Row.class.getRecordComponents())
                .map(part -> "inner." + part.getName())
                .collect(Collectors.joining(","));
        List<Map<?, ?>> read = read(
                format, cli.run("-o", format, "-f", paths + ",more", "nests").out());
        assertThat(read).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            Map<?, ?> nest = read.get(i);
            if (format.endsWith("sv")) {
                compare(
                        rows.get(i),
                        nest.entrySet().stream()
                                .collect(Collectors.toMap(
                                        cell -> cell.getKey().toString().replace("inner.", ""), Map.Entry::getValue)),
                        format);
                compare(rows.get(i), read("json", nest.get("more").toString()).get(0), "json");
            } else {
                compare(rows.get(i), (Map<?, ?>) nest.get("inner"), format);
                compare(rows.get(i), (Map<?, ?>) ((List<?>) nest.get("more")).get(0), format);
            }
        }
    }

    private static void compare(Row row, Map<?, ?> read, String format) {
        boolean cells = format.endsWith("sv");
        String text = row.text();
        // In a cell, null is empty, and text that a spreadsheet would run gets a quote in front.
        Object expected = !cells ? text : text == null ? "" : text.matches("(?s)[=+@\t\r-].*") ? "'" + text : text;
        assertThat(read.get("text")).isEqualTo(expected);
        assertThat(String.valueOf(read.get("whole")))
                .isEqualTo(cells && row.whole() == null ? "" : String.valueOf(row.whole()));
        assertThat(read.get("big")).hasToString(row.big().toString());
        assertThat(Double.parseDouble(read.get("real").toString())).isEqualTo(row.real());
        if (read.get("decimal") instanceof Double rounded) {
            // The YAML reader has only doubles for fractions.
            assertThat(rounded).isEqualTo(row.decimal().doubleValue());
        } else {
            assertThat(new BigDecimal(read.get("decimal").toString())).isEqualByComparingTo(row.decimal());
        }
        assertThat(Stream.of("truth", "day", "sqlDay", "moment")
                        .map(name -> read.get(name).toString()))
                .containsExactly("" + row.truth(), "" + row.day(), "" + row.sqlDay(), "" + row.moment());
    }

    @SuppressWarnings("unchecked")
    private static List<Map<?, ?>> read(String format, String out) throws Exception {
        JSONParser json = new JSONParser(JSONParser.MODE_RFC4627 | JSONParser.BIG_DIGIT_UNRESTRICTED);
        if (format.startsWith("json")) {
            return (List<Map<?, ?>>)
                    json.parse(format.equals("json") ? out : "[" + out.strip().replace('\n', ',') + "]");
        } else if (format.equals("yaml")) {
            return (List<Map<?, ?>>)
                    new Load(LoadSettings.builder().setSchema(new CoreSchema()).build()).loadFromString(out);
        }
        Csv csv = new Csv();
        csv.setFieldSeparatorRead(format.equals("tsv") ? '\t' : ',');
        csv.setPreserveWhitespace(true);
        csv.setCaseSensitiveColumnNames(true);
        List<Map<?, ?>> rows = new ArrayList<>();
        try (ResultSet cells = csv.read(new StringReader(out), null)) {
            while (cells.next()) {
                Map<String, String> row = new HashMap<>();
                for (int i = 1; i <= cells.getMetaData().getColumnCount(); i++) {
                    row.put(cells.getMetaData().getColumnName(i), Objects.toString(cells.getString(i), ""));
                }
                rows.add(row);
            }
        }
        return rows;
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static Row generate(Random random) {
        String text = random.ints(random.nextInt(10), 0, LETTERS.length())
                .mapToObj(i -> LETTERS.substring(i, i + 1))
                .collect(Collectors.joining());
        double real = Double.longBitsToDouble(random.nextLong());
        LocalDate day = LocalDate.ofEpochDay(random.nextInt(100_000) - 20_000);
        return new Row(
                pick(random, text, text, text, text + "\uD83D\uDE00", null, "null", "no", "1.10", "0x1F", "2026-01-31"),
                pick(random, random.nextLong(), Long.MIN_VALUE, null),
                new BigInteger(1 + random.nextInt(300), random),
                new BigDecimal(new BigInteger(1 + random.nextInt(200), random).negate(), pick(random, 0, 2, 40, -40)),
                pick(random, Double.isFinite(real) ? real : 0.1, Double.MIN_VALUE, -Double.MAX_VALUE, 1e7, 0.0),
                random.nextBoolean(),
                day,
                java.sql.Date.valueOf(day),
                Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000)));
    }
}
