package io.github.aphelper.internal.command.result;

import static io.github.aphelper.App.out;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonRawValue;
import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.CommandInterceptor;
import io.github.aphelper.Lines;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerTerminal;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Calendar;
import java.util.Collections;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;

class NestedResultsTest {
    private static final String DEFINITION = """
            meta: {prog: app}
            args:
              o: {short: -o, action: output_format, global: true}
              fields: {long: --fields, action: output_fields, global: true}
              query: {long: --query, action: output_query, global: true}
              bare: {long: --no-header, action: output_no_header, global: true}
            subcommands:
              rings: {meta: {function: rings}}
              ring: {meta: {function: ring}}
              brief: {meta: {function: rings, columns: [name, stone.kind]}}
              owner: {meta: {function: owner}}
              any: {meta: {function: any}}
              slow: {meta: {function: slow}}
              endless: {meta: {function: endless}}
            """;

    record Stone(String kind, BigDecimal carats) {}

    record Repair(int year, List<String> parts) {}

    record Ring(long id, String name, Stone stone, List<Repair> repairs) {}

    record Raw(@JsonRawValue String json) {}

    public static class Owner {
        public String getName() {
            return "ada";
        }

        public String getPassword() {
            return "hunter2";
        }

        public String getLazy() {
            throw new IllegalStateException("read");
        }

        @JsonIgnoreProperties("password")
        public Owner getPartner() {
            return new Owner();
        }
    }

    public static class Commands {
        static Object any;
        int calls;

        public Stream<Ring> rings() {
            calls++;
            return Stream.of(ring(), new Ring(9_007_199_254_740_992L, "band", null, List.of()));
        }

        public Ring ring() {
            return new Ring(
                    9_007_199_254_740_993L,
                    "solitaire",
                    new Stone("ruby", new BigDecimal("1.10")),
                    List.of(new Repair(2020, List.of("claw", "shank")), new Repair(2024, List.of())));
        }

        public Owner owner() {
            return new Owner();
        }

        public Object any() {
            return any;
        }

        public Stream<Stone> slow() {
            return Stream.of("jet", "aquamarine")
                    .peek(kind -> LockSupport.parkNanos(kind.equals("jet") ? 0 : 1_500_000_000L))
                    .map(kind -> new Stone(kind, BigDecimal.ONE));
        }

        public Stream<List<Integer>> endless() {
            return Stream.generate(() -> Collections.nCopies(1000, 1));
        }
    }

    private final ApplicationContextRunner app = App.of(DEFINITION, Commands.class);

    /** What a terminal of 80 columns shows. */
    private static String onTerminal(ApplicationContext context, String line, String... variables) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Caller caller = Caller.piped(
                        InputStream.nullInputStream(),
                        out,
                        out,
                        name -> List.of(variables).contains(name) ? "1" : null)
                .withTerminal(new CallerTerminal() {
                    @Override
                    public boolean isTerminal(StandardStream stream) {
                        return true;
                    }
                });
        context.getBean(LineExecutor.class)
                .execute(Lines.words(line), io.github.aphelper.internal.run.Run.of(WayIn.TEST, caller));
        return out.toString(UTF_8);
    }

    @Test
    void aTerminalGetsADetailViewAndReadableCells() {
        app.run(context -> {
            assertThat(onTerminal(context, "ring", "NO_COLOR")).isEqualTo("""
                    id         9007199254740993
                    name       solitaire
                    stone
                      kind     ruby
                      carats   1.10
                    repairs
                      - year   2020
                        parts  claw, shank
                      - year   2024
                        parts
                    """);
            assertThat(onTerminal(context, "rings --fields name,stone,repairs", "NO_COLOR"))
                    .isEqualTo("""
                    NAME       STONE         REPAIRS
                    solitaire  kind: ruby    year: 2020, parts: [claw, shank]
                               carats: 1.10  year: 2024, parts: []
                    band
                    """);
            assertThat(out(CliTester.from(context), "rings -o table --fields stone"))
                    .contains("{\"kind\":\"ruby\",\"carats\":1.10}");
        });
    }

    @Test
    void aTerminalGetsIndentedAndColouredJson() {
        app.run(context -> {
            assertThat(onTerminal(context, "rings -o json --fields name,repairs.parts", "NO_COLOR"))
                    .startsWith("[\n  {\n    \"name\": \"solitaire\",\n")
                    .endsWith("    \"repairs\": []\n  }\n]\n");
            assertThat(onTerminal(context, "ring -o json")).contains("\033[").endsWith("\n}\n");
            assertThat(onTerminal(context, "rings -o jsonl", "NO_COLOR"))
                    .isEqualTo(out(CliTester.from(context), "rings -o jsonl") + "\n");
        });
    }

    @Test
    void aStreamedTableHasOneHeader() {
        app.run(context ->
                assertThat(onTerminal(context, "slow")).containsOnlyOnce("KIND").contains("jet", "aquamarine"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            rings --fields stone.kind,name                        | [{"stone":{"kind":"ruby"},"name":"solitaire"},{"stone":null,"name":"band"}]
            ring --fields repairs.year                            | {"repairs":[{"year":2020},{"year":2024}]}
            ring --fields stone.carats,stone                      | {"stone":{"kind":"ruby","carats":1.10}}
            rings -o tsv --fields stone.kind,repairs.year         | stone.kind\\trepairs.year/ruby\\t[2020,2024]/\\t[]
            rings -o tsv --fields name --no-header                | solitaire/band
            rings -o table --fields name --no-header              | solitaire/band
            brief -o table                                        | NAME       STONE.KIND/solitaire  ruby/band
            brief -o table --fields name                          | NAME/solitaire/band
            brief --query [1]                                     | {"id":9007199254740992,"name":"band","stone":null,"repairs":[]}
            owner --fields partner.partner.name                   | {"partner":{"partner":{"name":"ada"}}}
            owner --fields partner.password                       | {"partner":{"password":null}}
            rings --query "[?id==`9007199254740993`].name"        | ["solitaire"]
            rings --query "[?contains(repairs[].year, `2020.0`)].name" | ["solitaire"]
            rings --query "sum([].id)"                            | 18014398509481985
            rings --query "sort_by(@, &id)[].name"                | ["band","solitaire"]
            rings --query "[?name>'c'].stone.carats"              | [1.10]
            rings --query "avg([].repairs[].year)"                | 2022
            rings --query "[].{n:name,k:stone.kind}" -o tsv       | n\\tk/solitaire\\truby/band
            rings --query "[0].name" -o table                     | solitaire
            rings --query "[?name=='x']" -o csv                   | ~~
            ring --query nothing                                  | null
            owner --fields name --query name                      | "ada"
            """)
    void theUserChoosesWhatIsPrinted(String line, String printed) {
        App.test(app, cli -> assertThat(out(cli, line).replace('\n', '/')).isEqualTo(printed.replace("\\t", "\t")));
    }

    @Test
    void aFaultyPathOrQueryIsAUsageErrorBeforeTheMethod() {
        app.run(context -> {
            CliTester cli = CliTester.from(context);
            assertThat(App.usageError(cli, "rings --fields stone.knd"))
                    .isEqualTo("argument --fields: unknown field 'stone.knd' (choose from stone.kind, stone.carats)");
            assertThat(App.usageError(cli, "rings --fields name.first")).endsWith("(name has none)");
            assertThat(App.usageError(cli, "rings --query 'name..x'")).startsWith("argument --query: column 6: ");
            assertThat(App.usageError(cli, "rings --query 'a | lenght(@)'"))
                    .isEqualTo("argument --query: column 5: unknown function \"lenght\"");
            assertThat(context.getBean(Commands.class).calls).isZero();
            assertThat(App.usageError(cli, "rings --query 'sum([].name)'")).startsWith("argument --query: ");
            assertThat(out(cli, "--aphelper-complete rings --fields name,repairs.p"))
                    .isEqualTo("name,repairs.parts");
        });
    }

    @Test
    void aChosenFieldIsWholeAlsoInARowThatIsNoObject() {
        Stone stone = new Stone("jet", BigDecimal.ONE);
        App.test(app, cli -> {
            Commands.any = List.of(List.of(stone, 2));
            assertThat(out(cli, "any --fields column1")).isEqualTo("[{\"column1\":{\"kind\":\"jet\",\"carats\":1}}]");
            Commands.any = List.of(Map.entry("a", stone));
            assertThat(out(cli, "any --fields a")).isEqualTo("[{\"a\":{\"kind\":\"jet\",\"carats\":1}}]");
            Commands.any = Map.of(7, stone);
            assertThat(out(cli, "any --fields 7.kind")).isEqualTo("{\"7\":{\"kind\":\"jet\"}}");
        });
    }

    @Test
    void aKeyMayHoldDots() {
        Commands.any = Map.of("tasks.max", 1, "key", Map.of("class.name", "c"));
        App.test(app, cli -> {
            assertThat(out(cli, "any --fields tasks.max,key.class.name"))
                    .isEqualTo("{\"tasks.max\":1,\"key\":{\"class.name\":\"c\"}}");
            assertThat(App.usageError(cli, "any --fields key.class")).endsWith("(choose from key.class.name)");
        });
    }

    @Test
    void aQueryRefusesAResultBeyondItsLimit() {
        App.test(
                app,
                cli -> assertThat(cli.runLine("endless --query [0]").err())
                        .contains("argument --query: ", "more than 2,000,000 values"));
    }

    @Test
    void theCheckWarnsOfAnUnknownColumn() {
        App.test(
                App.of(DEFINITION.replace("stone.kind", "stone.knd"), Commands.class),
                cli -> assertThat(cli.run("--aphelper-check").err()).contains("columns: unknown field 'stone.knd'"));
    }

    @Test
    void rowsOfAnotherTypeGetTheirOwnColumns() {
        Stone stone = new Stone("jet", BigDecimal.ONE);
        for (Object other : List.of(List.of(stone), Stream.of(stone))) {
            App.test(
                    app.withBean(CommandInterceptor.class, () -> call -> other),
                    cli -> assertThat(out(cli, "rings -o tsv")).isEqualTo("kind\tcarats\njet\t1"));
        }
    }

    @Test
    void aRawValueStaysOnItsLineAndAFormulaInItsCell() {
        App.test(app, cli -> {
            Commands.any = List.of(new Raw("{\r\n\"a\": 1\n}"));
            assertThat(out(cli, "any -o jsonl")).isEqualTo("{\"json\":{  \"a\": 1 }}");
            Commands.any = List.of(List.of("a;=1+1", "a;b", "x,@y\""));
            assertThat(out(cli, "any -o csv --no-header")).isEqualTo("\"a;=1+1\",a;b,\"x,@y\"\"\"");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "jsonl", "yaml", "table"})
    void aTerminalGetsNoControlCharacters(String format) {
        Commands.any = Map.of("a\u202e", List.of(Map.of("b\u009b", "\u009b2J \u202e \u007f")));
        app.run(context -> assertThat(onTerminal(context, "any -o " + format, "NO_COLOR"))
                .contains("202e")
                .doesNotContain("\u009b", "\u202e", "\u007f"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"markdown", "man", "html", "text"})
    void aDocumentGetsNoControlCharacters(String format) {
        App.test(
                App.of("""
                meta: {function: ring, show_rules: true, requires: [{AND: [a, b], message: "stop \\e[2J"}, {AND: [{value: a, is: "\\e"}]}]}
                args: {a: {short: -a, help: "stop \\e[2J"}, b: {short: -b}}
                """, Commands.class),
                cli -> assertThat(out(cli, "--aphelper-docs " + format))
                        .contains("stop")
                        .doesNotContain("\033"));
    }

    @Test
    void datesKeepTheirEraAndTheirInfinity() {
        Calendar ides = new GregorianCalendar(44, Calendar.MARCH, 15);
        ides.set(Calendar.ERA, GregorianCalendar.BC);
        Commands.any = List.of(
                new java.sql.Date(ides.getTimeInMillis()),
                new java.sql.Date(org.postgresql.PGStatement.DATE_NEGATIVE_INFINITY),
                new java.sql.Timestamp(org.postgresql.PGStatement.DATE_POSITIVE_INFINITY));
        App.test(app, cli -> assertThat(out(cli, "any")).isEqualTo("[\"-0043-03-15\",\"-infinity\",\"infinity\"]"));
    }
}
