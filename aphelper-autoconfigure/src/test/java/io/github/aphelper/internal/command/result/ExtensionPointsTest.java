package io.github.aphelper.internal.command.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliRunner;
import io.github.aphelper.OutputFormat;
import io.github.aphelper.ResultRenderer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;

class ExtensionPointsTest {
    record Invoice(int number) {}

    public static class Commands {
        @Autowired
        CliRunner cli;

        public Optional<Invoice> one() {
            return Optional.of(new Invoice(1));
        }

        public Stream<Invoice> many() {
            return Stream.of(new Invoice(1), new Invoice(2));
        }

        public List<String> names() {
            return List.of("a");
        }

        public int nested() {
            System.out.println("got " + cli.runLine("one -o json").out().strip());
            return cli.run(List.of("many"), System.in, System.out, System.err);
        }
    }

    static class Beans {
        @Bean
        ResultRenderer<Invoice> invoices() {
            return (invoice, streams) -> streams.out().println("No. " + invoice.number());
        }

        @Bean
        ResultRenderer<List<Integer>> numbers() {
            return (numbers, streams) -> streams.out().println("wrong list");
        }

        @Bean
        OutputFormat linesOutputFormat() {
            return out -> out::println;
        }
    }

    private static final String DEFINITION = """
            meta: {}
            args:
              output: {short: -o, action: output_format, global: true, choices: [json, lines]}
              fields: {long: --fields, action: output_fields, global: true}
            subcommands:
              one: {meta: {function: one}}
              many: {meta: {function: many}}
              names: {meta: {function: names}}
              nested: {meta: {function: nested}}
            """;

    private final ApplicationContextRunner app =
            App.of(DEFINITION, Commands.class).withUserConfiguration(Beans.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            one                 | No. 1
            many                | No. 1¶No. 2
            names               | ["a"]
            one -o json         | {"number":1}
            one --fields number | {"number":1}
            many -o lines       | {number=1}¶{number=2}
            nested              | got {"number":1}¶No. 1¶No. 2
            """)
    void beansRenderAndRun(String line, String out) {
        App.test(app, tester -> assertThat(App.out(tester, line)).isEqualTo(out.replace('¶', '\n')));
    }

    @Test
    void thePropertyTakesTheApplicationsFormat() {
        App.test(
                app.withPropertyValues("aphelper.output=lines"),
                tester -> assertThat(App.out(tester, "names")).isEqualTo("a"));
    }

    @Test
    void aFormatThatNobodyProvidesIsAFaultAtStartUp() {
        App.of(DEFINITION, Commands.class)
                .run(context -> assertThat(context.getStartupFailure())
                        .hasStackTraceContaining("there is no output format 'lines'"));
        app.withPropertyValues("aphelper.output=xml")
                .run(context -> assertThat(context.getStartupFailure())
                        .hasStackTraceContaining("use one of: auto, table, json, jsonl, yaml, csv, tsv, lines"));
    }
}
