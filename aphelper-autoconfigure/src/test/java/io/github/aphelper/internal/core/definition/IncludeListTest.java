package io.github.aphelper.internal.core.definition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.App;
import io.github.aphelper.Cli;
import io.github.aphelper.Lines;
import io.github.aphelper.Outcome;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.outcome.CliAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IncludeListTest {
    @TempDir
    Path folder;

    private Cli load(String main, String... files) throws IOException {
        for (int i = 0; i < files.length; i++) {
            Files.writeString(folder.resolve((char) ('a' + i) + ".yaml"), files[i]);
        }
        return Cli.load(Files.writeString(folder.resolve("main.yaml"), main));
    }

    private static String warnings(Cli cli) {
        return Diagnostic.report(CliAccess.program(cli).warnings(), "warning");
    }

    @Test
    void twoFilesAddToOneGroupAtAnyDepth() throws IOException {
        Cli cli = load(
                "meta: {prog: app}\ninclude: [a.yaml, b.yaml, 'optional:none.yaml']\nsubcommands: {get: {meta: {help: own}}, own: {meta: {function: f}}}",
                "subcommands: {get: {meta: {help: a, requires: [{NOT: [x]}]}, args: {x: {short: -x}}, subcommands: {all: {subcommands: {pods: {meta: {function: f}}}}}}}",
                "subparsers: {get: {include: c.yaml}}",
                "meta: {requires: [{NOT: [y]}]}\nargs: {y: {short: -y}}\nsubcommands: {all: {subcommands: {nodes: {meta: {function: f}}}}}");
        assertThat(Stream.of("get all pods", "get all nodes", "own"))
                .allSatisfy(line -> assertThat(cli.parse(Lines.words(line))).isInstanceOf(Outcome.Invocation.class));
        assertThat(Lines.error(cli, "get -x 1 all pods")).contains("-x");
        assertThat(Lines.error(cli, "get -y 1 all pods")).contains("-y");
        assertThat(Lines.exit(cli, "-h").out()).containsPattern("get +own");
        assertThat(warnings(cli)).isEmpty();
    }

    @Test
    void decliListsMergeByName() throws IOException {
        String group = "subcommands: {commands: [{name: get, subcommands: {commands: [{name: %s, func: f}]}}]}";
        Cli cli = load("prog: app\ninclude: [a.yaml, b.yaml]", group.formatted("pods"), group.formatted("nodes"));
        assertThat(Lines.exit(cli, "get -h").out()).contains("{pods,nodes}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            meta: {}   | subcommands: {get: {subcommands: {pods: {meta: {function: f}}}}} | pods
            meta: {}   | args: {name: {}}                                                 | name
            prog: app  | arguments: [{name: file}]                                        | file
            prog: app  | subcommands: {commands: [{name: [get, g], func: f}]}             | get
            """)
    void theSameThingTwiceNamesBothPlaces(String main, String file, String name) {
        assertThatThrownBy(() -> load(main + "\ninclude: [a.yaml, b.yaml]", file, file))
                .hasMessageContainingAll("b.yaml:1:", "'" + name + "' is already declared at ", "a.yaml:1:");
    }

    @Test
    void aSingleIncludeStillLosesToItsNeighboursAndSaysSo() throws IOException {
        Cli cli = load(
                "meta: {}\ninclude: a.yaml\nsubcommands: {own: {meta: {function: f}}}",
                "subcommands: {lost: {meta: {function: f}}}");
        assertThat(Lines.error(cli, "lost")).contains("invalid choice");
        String group = "subcommands: {get: {subcommands: {%s: {meta: {function: f}}}}}";
        assertThat(warnings(load("meta: {}\ninclude: a.yaml\n" + group.formatted("orders"), group.formatted("users"))))
                .contains("this replaces");
        assertThat(warnings(cli)).contains("this replaces all 'subcommands' of a.yaml", "\"include\": [\"a.yaml\"]");
    }

    @Test
    void aSettingThatASetDoesNotPassOnDrawsAWarning() throws IOException {
        assertThat(
                        warnings(
                                load(
                                        "meta: {parents: [p]}\nparents: {p: {meta: {intermixed: true, allow_abbrev: false, add_help: false}}}")))
                .contains("does not pass 'intermixed' on", "does not pass 'allow_abbrev' on")
                .doesNotContain("pass 'add_help'");
    }

    @Test
    void aShortFlagWithRequireEqualsNeedsTheSignToo() throws IOException {
        Cli cli = load("meta: {function: f}\nargs: {c: {short: -c, nargs: '?', const: always, require_equals: true}}");
        assertThat(Lines.values(cli, "-c=never")).containsEntry("c", "never");
        assertThat(Lines.error(cli, "-cnever")).contains("never");
    }

    public static class Commands {
        public void f() {}
    }

    @ParameterizedTest
    @CsvSource({"'meta: {function: f}', aphelper", "'func: f', decli"})
    void theSchemaOfTheDefinitionsFormatIsPrinted(String definition, String format) throws IOException {
        String schema = new org.springframework.core.io.ClassPathResource(
                        "META-INF/aphelper/" + format + ".schema.json")
                .getContentAsString(UTF_8);
        App.test(
                App.of(definition, Commands.class),
                cli -> assertThat(cli.run("--aphelper-docs", "schema").out()).isEqualTo(schema));
    }
}
