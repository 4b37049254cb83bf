package io.github.aphelper.internal.command.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import java.io.Reader;
import java.io.StringReader;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TimeZone;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.reactivestreams.Publisher;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.shell.jline.tui.table.ArrayTableModel;
import org.springframework.shell.jline.tui.table.Table;
import org.springframework.shell.jline.tui.table.TableBuilder;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;

class DeclaredResultsTest {
    record Row(String kafkaConnectUri, int sha256Sum) {}

    record Dates(
            java.sql.Date day,
            Date plain,
            java.sql.Timestamp time,
            Map<java.sql.Date, Integer> byDay,

            @JsonFormat(pattern = "dd.MM.", timezone = "Europe/Berlin")
            java.sql.Date own) {}

    public static class Node {
        public int id = 1;
        public List<Node> children = new ArrayList<>();
        public Node parent;
    }

    public interface Report {}

    public record Job(String name) implements Report, Callable<String> {
        @Override
        public String call() {
            return "called";
        }
    }

    static class Commands {
        public Flux<Integer> one() {
            return Flux.just(7);
        }

        public Flux<Integer> range() {
            return Flux.range(7, 1);
        }

        public Flux<Row> none() {
            return Flux.empty();
        }

        public Flux<Row> row() {
            return Flux.just(new Row("u", 1));
        }

        public Object any() {
            return Flux.just(7);
        }

        public Publisher<Integer> publisher() {
            return Mono.just(7);
        }

        public Mono<Flux<Integer>> nested() {
            return Mono.just(Flux.just(7));
        }

        public Flux<Void> nothing() {
            return Flux.empty();
        }

        public Number number() {
            return 7;
        }

        public Optional<? extends Comparable<?>> comparable() {
            return Optional.of(7);
        }

        public Iterable<String> iterable() {
            return () -> List.of("a").iterator();
        }

        public Report report() {
            return new Job("a");
        }

        public Reader reader() {
            return new StringReader("text");
        }

        public Table table() {
            return new TableBuilder(new ArrayTableModel(new Object[][] {{"a", "b"}})).build();
        }

        public List<Row> half() {
            return List.of(new Row("a\uD83D", 1), new Row("\uDE00b", 2));
        }

        public Stream<Row> halves() {
            return half().stream();
        }

        public Node cycle() {
            Node parent = new Node();
            parent.children.add(new Node());
            parent.children.get(0).parent = parent;
            return parent;
        }

        public Stream<Node> cycles() {
            return Stream.of(new Node(), cycle());
        }

        public List<Map<String, Object>> maps() {
            return List.of(Map.of("id", 1, "node", cycle()));
        }

        public Dates dates() {
            java.sql.Date day = java.sql.Date.valueOf("1990-05-17");
            return new Dates(
                    day,
                    day,
                    java.sql.Timestamp.from(Instant.parse("2026-01-31T09:30:00.123456Z")),
                    Map.of(day, 1),
                    day);
        }
    }

    private final ApplicationContextRunner app = App.of(
            Stream.of(Commands.class.getDeclaredMethods())
                    .filter(method -> !method.isSynthetic())
                    .map(method -> "  %1$s: {meta: {function: commands.%1$s}}\n".formatted(method.getName()))
                    .collect(Collectors.joining("", """
                        meta: {}
                        args:
                          o: {short: -o, action: output_format, global: true}
                          f: {long: --fields, action: output_fields, global: true}
                        subcommands:
                        """, "")),
            Commands.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        one                       | [7]
        range                     | [7]
        none                      | []
        row                       | [{"kafkaConnectUri":"u","sha256Sum":1}]
        any                       | [7]
        publisher                 | [7]
        nested                    | [7]
        nothing                   | ~~
        number                    | 7
        comparable                | 7
        iterable                  | ["a"]
        report                    | {"name":"a"}
        reader                    | text
        table                     | ab
        row -o table              | KAFKA CONNECT URI  SHA256 SUM;u                           1
        half -o tsv               | kafkaConnectUri\tsha256Sum;a\uFFFD\t1;\uFFFDb\t2
        halves -o csv             | kafkaConnectUri,sha256Sum;a\uFFFD,1;\uFFFDb,2
        cycle --fields id         | {"id":1}
        cycles --fields id -o csv | id;1;1
        maps --fields id          | [{"id":1}]
        """)
    void theDeclaredTypeDecides(String line, String out) {
        App.test(
                app,
                cli -> assertThat(String.join(";", App.out(cli, line).lines().toList()))
                        .isEqualTo(out));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "jsonl", "yaml", "csv", "table"})
    void aCycleIsOneLineAndLeavesNoPartOfARow(String format) {
        App.test(
                app,
                cli -> Stream.of("cycle", "cycles", "cycle --fields children").forEach(line -> {
                    CliTester.Result result = cli.runLine(line + " -o " + format);
                    assertThat(result.exitCode()).isOne();
                    assertThat(result.err())
                            .hasLineCount(1)
                            .contains("has a cycle through Node.children -> Node.parent", "@JsonIgnore");
                    assertThat(result.out()).hasSizeLessThan(60);
                }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "jsonl", "yaml", "table"})
    void halfASurrogatePairStopsNoFormat(String format) {
        App.test(
                app,
                cli -> assertThat(App.out(cli, "halves -o " + format))
                        .doesNotContain("?")
                        .containsPattern("a(\uFFFD|\\\\uD83D)"));
    }

    @Test
    void jdbcDatesKeepTheirDayAndDigitsUnlessTheApplicationSaysOtherwise() {
        TimeZone zone = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
        try {
            App.test(app, cli -> assertThat(App.out(cli, "dates")).isEqualTo("""
                    {"day":"1990-05-17","plain":"1990-05-17","time":"2026-01-31T09:30:00.123456Z","byDay":{"1990-05-17":1},"own":"17.05."}"""));
            App.test(
                    app.withBean(
                            JsonMapper.class,
                            () -> JsonMapper.builder()
                                    .enable(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS)
                                    .build()),
                    cli -> assertThat(App.out(cli, "dates --fields day")).isEqualTo("{\"day\":642895200000}"));
            App.test(
                    app.withBean(
                            JsonMapper.class,
                            () -> JsonMapper.builder()
                                    .defaultTimeZone(TimeZone.getTimeZone("Asia/Tokyo"))
                                    .build()),
                    cli -> assertThat(App.out(cli, "dates --fields day,time"))
                            .isEqualTo("{\"day\":\"1990-05-17\",\"time\":\"2026-01-31T18:30:00.123456+09:00\"}"));
        } finally {
            TimeZone.setDefault(zone);
        }
    }
}
