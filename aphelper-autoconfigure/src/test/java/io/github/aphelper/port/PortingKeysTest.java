package io.github.aphelper.port;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.App;
import io.github.aphelper.Cli;
import io.github.aphelper.CliTester;
import io.github.aphelper.Lines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.ClassPathResource;

/** The keys that keep a ported program's command line as it was. */
class PortingKeysTest {
    private static final String PRIORITY = "'enum:io.github.aphelper.port.Notes.Priority'";
    private static final String TREE = """
   meta: {prog: app, help_command: true}
   args: {name: {long: --name, required: true}}
   subcommands: {db: {meta: {aliases: [d], help: the database}, subcommands: {dump: {meta: {function: x}, args: {table: {}}}}}}
   """;

    static String definition() {
        try {
            return new ClassPathResource("port/notes.yaml").getContentAsString(StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static ApplicationContextRunner notes() {
        return App.of(definition(), Notes.class).withPropertyValues("aphelper.mode=one-shot");
    }

    private static Cli option(String keys) {
        return Cli.fromText("meta: {function: x}\nargs: {v: {long: --v, " + keys + "}, rest: {nargs: '*'}}");
    }

    @Test
    void helpIsTheHelpFlagOfTheCommandThatItNames() {
        Cli cli = Cli.fromText(TREE);
        for (String path : List.of("", "db", "d dump")) {
            assertThat(Lines.exit(cli, "help " + path)).isEqualTo(Lines.exit(cli, path + " --help"));
        }
        assertThat(Lines.error(cli, "help db dmup")).contains("'dmup'", "dump");
        assertThat(Lines.error(cli, "help db dump users")).contains("users");
    }

    @Test
    void aCommandNamedHelpWins() {
        Cli cli = Cli.fromText(
                "meta: {help_command: true}\nsubcommands: {help: {meta: {function: x}, args: {topic: {}}}}");
        assertThat(Lines.values(cli, "help me")).containsEntry("topic", "me");
    }

    @Test
    void categoriesAreSectionsInOrderOfFirstUse() {
        assertThat(Lines.exit(Cli.fromText(definition()), "-h").out()).isEqualTo("""
    usage: notes [-h] [-D SETTINGS] COMMAND ...

    positional arguments:
      COMMAND
        help       show the help of a command

    notes:
      add          add a note
      list         list the notes

    server:
      connect      connect to the server
      sync         send the notes

    options:
      -h, --help   show this help message and exit
      -D SETTINGS
    """);
    }

    @Test
    void anEnumGivesItsConstantsAsChoices() {
        Cli cli = option("type: " + PRIORITY + ", default: VERY_HIGH, help: '%(default)s'");
        assertThat(Lines.values(cli, "")).containsEntry("v", Notes.Priority.VERY_HIGH);
        assertThat(Lines.values(cli, "--v Low")).containsEntry("v", Notes.Priority.LOW);
        assertThat(Lines.error(cli, "--v high"))
                .isEqualTo("argument --v: invalid choice: 'high' (choose from low, normal, very-high)");
        assertThat(Lines.exit(cli, "-h").out()).containsPattern("--v \\{low,normal,very-high}\\s+very-high\n");
        assertThat(Lines.error(option("type: " + PRIORITY + ", choices: [LOW]"), "--v normal"))
                .endsWith("(choose from low)");
    }

    @Test
    void caseIsIgnoredUnderAnyLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            assertThat(Lines.values(option("choices: [Info, list], ignore_case: true, split: ','"), "--v INFO,LIST"))
                    .containsEntry("v", List.of("Info", "list"));
            assertThat(Lines.values(option("type: " + PRIORITY), "--v very-high"))
                    .containsEntry("v", Notes.Priority.VERY_HIGH);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aValueThatRequiresEqualsLeavesTheNextWordAlone() {
        Cli cli = option("short: -v, nargs: '?', const: always, require_equals: true");
        assertThat(Lines.values(cli, "--v notes")).isEqualTo(Map.of("v", "always", "rest", List.of("notes")));
        assertThat(Lines.values(cli, "-v=never notes")).isEqualTo(Map.of("v", "never", "rest", List.of("notes")));
        assertThat(Lines.exit(cli, "-h").out()).contains("[-v[=V]]", "-v, --v[=V]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
   type: 'enum:com.example.Nope'                | there is no class 'com.example.Nope'
   type: 'enum:java.lang.String'                | java.lang.String is not an enum
   type: 'enum:java.time.Month', default: mai   | did you mean 'may'?
   ignore_case: true                            | 'ignore_case' needs choices
   ignore_case: true, choices: [a, A]           | two choices differ only in case
   require_equals: true                         | needs an option whose value is optional
   """)
    void aKeyThatCannotWorkIsAFault(String keys, String message) {
        assertThatThrownBy(() -> option(keys)).hasMessageContaining(message);
    }

    @Test
    void availabilityIsAskedBeforeEachRun() {
        App.test(notes(), cli -> {
            CliTester.Result refused = cli.run("sync");
            assertThat(refused.err()).isEqualTo("notes sync: error: not available: connect first\n");
            assertThat(refused.exitCode()).isOne();
            assertThat(App.out(cli, "--aphelper-explain sync")).contains("\"unavailable\": \"connect first\"");
            assertThat(App.out(cli, "sync --help")).startsWith("usage: notes sync");
            cli.run("connect");
            assertThat(App.out(cli, "sync")).isEqualTo("sync");
        });
    }

    @Test
    void thePortPassesTheStrictCheckAndIsInTheDocuments() {
        App.test(notes(), cli -> {
            assertThat(App.out(cli, "--aphelper-check --strict")).endsWith("0 errors, 0 warnings");
            assertThat(App.out(cli, "--aphelper-docs json"))
                    .contains(
                            "\"help_command\": true",
                            "\"category\": \"server\"",
                            "\"available\": \"notes.whyOffline\"",
                            "\"type\": \"enum:io.github.aphelper.port.Notes.Priority\"",
                            "\"ignore_case\": true",
                            "\"require_equals\": true",
                            "\"const\": \"true\"");
            for (String format : List.of("markdown", "html", "man")) {
                assertThat(App.out(cli, "--aphelper-docs " + format))
                        .containsIgnoringCase("server")
                        .contains("show the help of a command", "[=");
            }
            assertThat(App.out(cli, "--aphelper-complete help s")).startsWith("sync\t");
            assertThat(App.out(cli, "--aphelper-complete add -p v")).isEqualTo("very-high");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   help_command: true,   | help
   ignore_case: true,    | --format
   require_equals: true, | --color
   const: "true",        | -D
   """)
    void theDiffShowsALineThatBreaksWithoutAKey(String key, String word, @TempDir Path folder) throws IOException {
        Path old = Files.writeString(folder.resolve("old.yaml"), definition());
        App.test(App.of(definition().replace(key, ""), Notes.class), cli -> {
            CliTester.Result result = cli.run("--aphelper-diff", old.toString());
            assertThat(result.exitCode()).as(result.out()).isOne();
            assertThat(result.out()).contains(key.substring(0, key.indexOf(':')), word);
        });
    }

    @Test
    void aMissingMethodComesWithASignatureToPaste() {
        App.of("""
    meta: {function: notes.export}
    args:
      target: {type: path}
      max_rows: {long: --max-rows, type: int}
      dry_run: {long: --dry-run, action: store_true}
      class: {long: --class, action: append, type: 'enum:java.time.Month'}
    """, Notes.class)
                .run(
                        context -> assertThat(context)
                                .getFailure()
                                .rootCause()
                                .hasMessageContaining(
                                        "public void export(Path target, Long maxRows, boolean dryRun, @Arg(\"class\") List<Month> theClass)"));
    }
}
