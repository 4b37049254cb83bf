package io.github.aphelper.internal.core.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.App;
import io.github.aphelper.Cli;
import io.github.aphelper.CliTester;
import io.github.aphelper.Lines;
import io.github.aphelper.Outcome;
import io.github.aphelper.internal.core.model.Diagnostic;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;

/** What a definition takes from other files and jars: commands, texts and the build's version. */
class ContributionsTest {
    @TempDir
    Path folder;

    @ConditionalOnProperty("search.enabled")
    static class Search {
        public void reindex() {}
    }

    static class Commands {
        public String list() {
            return "listed";
        }
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private Cli load(String definition) throws IOException {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader jars = new URLClassLoader(
                new URL[] {
                    folder.resolve("one").toUri().toURL(),
                    folder.resolve("two").toUri().toURL()
                },
                null)) {
            Thread.currentThread().setContextClassLoader(jars);
            return Cli.load(write("cli.yaml", definition));
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void everyJarAddsItsCommands() throws IOException {
        write("one/more.yaml", "subcommands: {a: {include: own.yaml}}");
        write("one/own.yaml", "meta: {help: of one}");
        write("two/more.yaml", "subcommands: {b: {include: own.yaml}}");
        write("two/own.yaml", "meta: {help: of two}");
        String own =
                "subcommands: {c: {include: 'classpath:own.yaml'}, d: {include: 'optional:none.yaml'}, e: {include: 'classpath*:none.yaml'}}";
        assertThat(Lines.exit(load("meta: {}\ninclude: classpath*:more.yaml\n" + own), "-h")
                        .out())
                .containsSubsequence("{a,b,c}", "a", "of one", "b", "of two", "c", "of one");
        assertThatThrownBy(() -> load("meta: {}\ninclude: classpath*:more.yaml\nsubcommands: {b: {}}"))
                .hasMessageContaining("'b' is already declared at file:");
    }

    @Test
    void inDeclisFormatTheListsAddUp() throws IOException {
        write("one/more.yaml", "subcommands: {commands: [{name: a}]}");
        assertThat(Lines.exit(
                                load(
                                        "include: classpath*:more.yaml\nsubcommands: {title: t, commands: [{name: b}, {include: 'optional:x.yaml'}]}"),
                                "-h")
                        .out())
                .contains("t:\n  {a,b}");
    }

    @Test
    void anOptionalCommandFailsAloneAndSaysWhy() {
        String definition =
                "meta: {}\nsubcommands: {list: {meta: {function: list}}, reindex: {meta: {function: search.reindex, optional: true}}}";
        App.test(App.of(definition, Commands.class).withUserConfiguration(Search.class), cli -> {
            assertThat(App.out(cli, "list")).isEqualTo("listed");
            assertThat(cli.run("reindex").exitCode()).isEqualTo(1);
            assertThat(cli.run("reindex").err())
                    .startsWith(
                            "cli reindex: error: the command 'reindex' is not available: no bean named 'search' (@ConditionalOnProperty");
        });
        App.of(definition.replace("search.reindex", "commands.reindex"), Commands.class)
                .run(context -> assertThat(context).hasFailed());
    }

    @Test
    void theVersionIsTheBuilds() throws IOException {
        write("one/META-INF/build-info.properties", "build.version=1.2.3");
        assertThat(Lines.exit(load("arguments: [{name: -V, action: version, version: 'v${build.version}'}]"), "-V")
                        .out())
                .isEqualTo("v1.2.3\n");
    }

    @Test
    void anUnknownVersionGetsAHintForBothBuildTools() throws IOException {
        Path file = write("cli.yaml", "func: f\narguments: [{name: -V, action: version, version: '${build.version}'}]");
        assertThat(Diagnostic.report(DefinitionLoader.load(Location.of(file)).warnings(), "warning"))
                .contains("build-info goal", "buildInfo()");
    }

    @Test
    void textsComeInTheCallersLanguageAndTypedWordsStayAsTheyAre() throws IOException {
        write("texts.properties", "n=how many\nabout=About");
        write(
                "texts_de.properties",
                "\uFEFFn=wie viele (%(default)s)\naphelper.options=Optionen\naphelper.argument={1}, bei {0}\naphelper.expected_n={0} Werte fehlen");
        write("texts_de_CH.properties", "about=\u00dcber");
        Path file = write(
                "cli.yaml",
                "meta: {function: list, resource_bundle: texts, description: '${bundle:about}'}\n"
                        + "args: {n: {short: -n, nargs: 2, default: 3, help: '${bundle:n}'}}");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.US);
        try {
            App.test(App.of(file).withBean(Commands.class), cli -> {
                CliTester swiss = cli.withEnv("LANG", "de_CH.UTF-8");
                assertThat(App.out(cli, "-h")).contains("About", "options:", "how many");
                assertThat(App.out(swiss, "-h")).contains("\u00dcber", "Optionen:", "wie viele (3)");
                assertThat(App.usageError(swiss, "-n 1")).isEqualTo("2 Werte fehlen, bei -n");
                assertThat(App.usageError(swiss, "${bundle:n}{0}")).isEqualTo("unrecognized arguments: ${bundle:n}{0}");
            });
        } finally {
            Locale.setDefault(before);
        }
        assertThatThrownBy(() -> load("resource_bundle: texts\ndescription: ${bundle:abuot}"))
                .hasMessageContaining("did you mean 'about'?");
    }

    /** A text that was reworded in the code alone would no longer be translated. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                        | missing
            p --nope                  | unrecognized
            p --a                     | ambiguous
            p --aa --ab               | excluded
            p -n                      | expected_one
            p --some                  | expected_at_least_one
            p --one                   | expected_1
            p --aa=1                  | unwanted_value
            p -n x                    | invalid_value
            p -n 0                    | too_small
            p -n 9                    | too_large
            q                         | invalid_choice
            p --file none             | no_file
            p --file .                | is_directory
            p --old                   | deprecated_option
            -h                        | help
            -h                        | positional_arguments
            -h                        | version
            """)
    void aBuiltInTextHasItsKey(String line, String key) throws IOException {
        write("texts.properties", "aphelper." + key + "=TRANSLATED");
        Outcome outcome = load("""
                resource_bundle: texts
                arguments:
                  - {name: p, choices: [p]}
                  - {name: --aa, action: store_true, exclusive_group: g}
                  - {name: --ab, action: store_true, exclusive_group: g}
                  - {name: -n, type: int, min: 1, max: 2}
                  - {name: --some, nargs: +}
                  - {name: --one, nargs: 1}
                  - {name: --file, type: existing_file}
                  - {name: --old, action: store_true, deprecated: true}
                  - {name: -V, action: version, version: v}
                """).parse(Lines.words(line));
        assertThat(outcome.toString()).contains("TRANSLATED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {default: what? really}          | what? really
            {default: "a\\/b"}               | a/b
            {default:\tx}                    | x
            {&k default: x, const: *k, nargs: '?'} | x
            {default: {"<<": 1}}             | {<<=1}
            {default: "a\\Lb"}               | a\u2028b
            {default: 'a\\Lb'}               | a\\Lb
            """)
    void yamlIsVersion12(String argument, String value) {
        assertThat(Lines.values(
                                Cli.fromText("meta: {}\nargs:\n  a: " + argument.replaceFirst("\\{", "{long: --a, ")),
                                "")
                        .get("a"))
                .hasToString(value);
    }
}
