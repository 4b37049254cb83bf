package io.github.aphelper.internal.core.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.Cli;
import io.github.aphelper.Lines;
import io.github.aphelper.Outcome;
import io.github.aphelper.internal.core.outcome.CliAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    private static final String JSON =
            "{\n\t\"prog\": \"größe\",\n\t\"arguments\": [{\"name\": \"-x\", \"help\": \"日本語 😀\"}]\n}\n";
    private static final String YAML = "prog: größe\narguments:\n  - name: -x\n    help: 日本語 😀\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryUnicodeEncodingAndLineEnd(String encoding) throws IOException {
        Outcome expected = Cli.fromText(JSON).parse(List.of("-h"));
        for (String mark : List.of("", "\uFEFF")) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                for (Map.Entry<String, String> file :
                        Map.of("a.json", JSON, "a.yaml", YAML).entrySet()) {
                    Path path = Files.write(
                            folder.resolve(file.getKey()),
                            (mark + file.getValue().replace("\n", lineEnd)).getBytes(encoding));
                    assertThat(Cli.load(path).parse(List.of("-h"))).isEqualTo(expected);
                }
            }
        }
    }

    @Test
    void refusesALegacyCodePageAtTheByte() throws IOException {
        Path path = Files.write(folder.resolve("a.json"), JSON.getBytes("windows-1252"));
        assertThatThrownBy(() -> Cli.load(path))
                .hasMessageContaining("a.json:2:13: error: the byte 0xF6 is not valid UTF-8")
                .hasMessageContaining("Windows-1252");
    }

    @Test
    void yamlNeverRetypesAValue() {
        Cli cli = Cli.fromText("""
                meta: {prog: 1.10}
                args:
                  version: {long: --version, action: version, version: 1.10}
                  country: {long: --country, choices: [no, on, 010, 1.10, 7, true, null], default: no}
                  mode: {long: --mode, type: int, choices: [010, 7], default: 010}
                  when: {long: --when, default: 12:30}
                subcommands:
                  off: {}
                """);
        assertThat(Lines.exit(cli, "--version").out()).isEqualTo("1.10\n");
        assertThat(Lines.exit(cli, "-h").out()).startsWith("usage: 1.10 ").contains("{no,on,010,1.10,7,true,null}");
        assertThat(Lines.values(cli, "off")).isEqualTo(Map.of("country", "no", "mode", 10L, "when", "12:30"));
        assertThat(Lines.values(cli, "--country 7 --mode 10 off")).containsEntry("country", "7");
    }

    @Test
    void aYamlDefaultMeansWhatItsArgumentNeeds() {
        Cli cli = Cli.fromText("""
        arguments:
          - {name: -a, action: store_true, default: no}
          - {name: -b, action: store_const, const: True, default: False}
          - {name: -c, choices: [1, 2], default: 1}
        """);
        assertThat(Lines.values(cli, "")).isEqualTo(Map.of("a", false, "b", false, "c", "1"));
    }

    @Test
    void yamlMayBeIndentedWithTabsThroughout() {
        Outcome expected = Cli.fromText(YAML).parse(List.of("-h"));
        assertThat(Cli.fromText(YAML.replace("  ", "\t")).parse(List.of("-h"))).isEqualTo(expected);
        assertThat(Lines.faults(YAML.replace("    ", "\t")))
                .contains("definition:4:1: error: a tab", "indent with spaces");
    }

    @Test
    void refusesAYamlLineThatWouldTakeMinutes() {
        assertThat(Lines.faults("description: " + "x".repeat(15_000_000))).contains("longer than 1 MiB");
    }

    @Test
    void yamlHasAnchorsAndMerges() {
        Cli cli = Cli.fromText("""
                meta: {}
                args:
                  a: &number {long: --a, type: int, default: 1}
                  b: {<<: *number, long: --b}
                """);
        assertThat(Lines.values(cli, "--b 2")).isEqualTo(Map.of("a", 1L, "b", 2L));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 9, 100})
    void findsADuplicateKeyAndMergesInAnObjectOfAnySize(int size) {
        List<String> names = IntStream.range(0, size).mapToObj(i -> "a" + i).toList();
        String arguments = names.stream().map(name -> name + ": {}").collect(Collectors.joining(", "));
        for (String again : List.of(names.get(0), names.get(size - 1))) {
            assertThat(Lines.faults("meta: {}\nargs: {" + arguments + ", " + again + ": {}}"))
                    .contains("duplicate key '" + again + "'");
        }
        Cli merged = Cli.fromText("meta: {}\nargs: {a0: {type: int}, <<: {" + arguments + "}}");
        Map<String, Object> values = Lines.values(merged, "7 ".repeat(size));
        assertThat(values.keySet()).containsExactlyElementsOf(names);
        assertThat(values).containsEntry("a0", 7L);
    }

    @Test
    void includesRelativeToTheIncludingFile() throws IOException {
        Files.createDirectory(folder.resolve("db"));
        Files.writeString(
                folder.resolve("db/db.yaml"),
                "meta: {help: theirs, description: kept}\nsubcommands: {dump: {include: dump.json}}");
        Files.writeString(folder.resolve("db/dump.json"), "{\"args\": {\"table\": {}}}");
        Cli cli = Cli.load(Files.writeString(
                folder.resolve("a.yaml"), "meta: {}\nsubparsers: {db: {include: db/db.yaml, meta: {help: ours}}}"));
        assertThat(Lines.values(cli, "db dump t")).containsEntry("table", "t");
        assertThat(Lines.exit(cli, "-h").out()).contains("ours");
        assertThat(Lines.exit(cli, "db -h").out()).contains("kept");
        assertThat(CliAccess.program(cli).files())
                .containsExactly(
                        folder.resolve("db/db.yaml").toString(),
                        folder.resolve("db/dump.json").toString());
    }

    @Test
    void includesInDecliFormat() throws IOException {
        Files.writeString(folder.resolve("add.yaml"), "arguments: [{name: path}]");
        Cli cli = Cli.load(Files.writeString(
                folder.resolve("a.yaml"), "subcommands: {commands: [{name: add, include: add.yaml}]}"));
        assertThat(Lines.values(cli, "add x")).containsEntry("path", "x");
    }

    @Test
    void reportsFaultsOfIncludedFilesTogether() throws IOException {
        Files.writeString(folder.resolve("b.yaml"), "argz: {}\nsubcommands: {again: {include: ./a.yaml}}");
        Path root = Files.writeString(
                folder.resolve("a.yaml"), "meta: {}\nsubcommands: {b: {include: b.yaml}, c: {include: c.yaml}}");
        assertThatThrownBy(() -> Cli.load(root))
                .hasMessageContainingAll(
                        "a.yaml:2:50: error: cannot read",
                        "b.yaml:1:1: error: unknown key 'argz'",
                        "b.yaml:2:32: error: './a.yaml' ends up including itself");
    }

    @Test
    void allowsSixtyFourLevelsAndNoMore() {
        IntFunction<String> nested =
                levels -> "{\"meta\": {}, " + "\"subcommands\": {\"a\": {".repeat(levels) + "}}".repeat(levels) + "}";
        assertThat(Cli.fromText(nested.apply(64)).parse(Collections.nCopies(64, "a")))
                .isInstanceOf(Outcome.Invocation.class);
        assertThat(Lines.faults(nested.apply(65))).contains("more than 64 levels deep");
        assertThat(Lines.faults(nested.apply(10_000))).contains("64 levels deep");
    }

    @Test
    void refusesRunawayAliases() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 12; i++) {
            bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(8) + "]\n");
        }
        assertThat(Lines.faults(bomb.toString())).contains("more than 1000000 values");
        assertThat(Lines.faults("a: &a [*a]")).contains("inside its own anchor");
    }
}
