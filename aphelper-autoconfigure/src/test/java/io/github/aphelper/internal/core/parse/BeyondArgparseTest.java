package io.github.aphelper.internal.core.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Cli;
import io.github.aphelper.Lines;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeyondArgparseTest {
    private final Cli globals = Cli.fromText("""
            meta: {}
            args:
              host: {long: --host, global: true, default: local}
              verbose: {short: -v, global: true, action: count}
              token: {long: --token, global: true, required: true}
              json: {long: --json, action: store_true, global: true, exclusive_group: format}
              csv: {long: --csv, action: store_true, global: true, exclusive_group: format}
            subparsers:
              db:
                subcommands:
                  dump: {args: {other: {long: --other, dest: host, default: theirs}}}
                  secret: {meta: {hidden: true}}
            """);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--host h --token t db dump", "db --token t --host h dump", "db dump --ho=h --token t"})
    void aTypedGlobalOptionWinsAtAnyDepth(String line) {
        assertThat(Lines.values(globals, line)).containsEntry("host", "h").containsEntry("token", "t");
    }

    @Test
    void aGlobalOptionIsOneOptionAcrossLevels() {
        assertThat(Lines.values(globals, "-v db -v dump -vv --token t")).containsEntry("v", 4L);
        assertThat(Lines.error(globals, "--json db dump --csv"))
                .isEqualTo("argument --csv: not allowed with argument --json");
        assertThat(Lines.error(globals, "db dump")).isEqualTo("the following arguments are required: --token");
        assertThat(Lines.exit(globals, "db dump -h").out()).contains("global options:\n  --host HOST");
    }

    @Test
    void aGlobalOptionMayComeFromAParentThatEveryLevelUses() {
        Cli cli = Cli.fromText("""
                meta: {parents: [db]}
                parents: {db: {args: {host: {long: --host, default: local, global: true}}}}
                subcommands: {dump: {meta: {parents: [db]}}}
                """);
        assertThat(Lines.values(cli, "--host h dump")).containsEntry("host", "h");
    }

    @Test
    void aHiddenCommandRunsButIsNeverShown() {
        assertThat(Lines.values(globals, "--token t db secret")).containsEntry("host", "local");
        assertThat(Lines.exit(globals, "db -h").out()).doesNotContain("secret");
        assertThat(Lines.error(globals, "db x")).endsWith("(choose from dump)");
    }

    @Test
    void intermixedGathersPositionalsFromBetweenOptions() {
        Cli cli = Cli.fromText(
                "intermixed: true\narguments: [{name: --foo}, {name: cmd}, {name: rest, nargs: '*', type: int}]");
        assertThat(Lines.values(cli, "doit 1 --foo bar 2 -- -3"))
                .isEqualTo(Map.of("cmd", "doit", "foo", "bar", "rest", List.of(1L, 2L, -3L)));
        assertThat(Lines.error(cli, "doit 1 --zap 2")).isEqualTo("unrecognized arguments: --zap");
    }

    @Test
    void convertsTheFurtherTypes() {
        assertThat(value("type: bool", "Off")).isEqualTo(false);
        assertThat(value("type: decimal", "19.990")).isEqualTo(new BigDecimal("19.990"));
        assertThat(value("type: path", "a/b")).isEqualTo(Path.of("a/b"));
        assertThat(value("type: duration", "1h30.5m")).isEqualTo(Duration.ofSeconds(5430));
        assertThat(value("type: duration", "PT15M")).isEqualTo(Duration.ofMinutes(15));
        assertThat(value("type: date", "2026-01-31")).isEqualTo(LocalDate.of(2026, 1, 31));
        assertThat(value("type: date_time", "'2026-01-31 09:30+02:00'"))
                .isEqualTo(OffsetDateTime.parse("2026-01-31T09:30+02:00"));
        assertThat(value("type: uri", "https://example.org/a")).isEqualTo(URI.create("https://example.org/a"));
        assertThat(value("type: key_value, action: append, default: [a=0, c=3]", "a=1 -x b=x=y"))
                .isEqualTo(Map.of("a", "1", "b", "x=y", "c", "3"));
        assertThat(value("type: duration, choices: [1m, 5m]", "5m")).isEqualTo(Duration.ofMinutes(5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            type: duration              | 10         | invalid duration value: '10' (expected a duration such as 90s, 1h30m or PT15M)
            type: date                  | 01/02/2026 | invalid date value: '01/02/2026' (expected a date such as 2026-01-31)
            type: key_value             | a          | invalid key_value value: 'a' (expected KEY=VALUE)
            type: existing_file         | nowhere    | no such file: 'nowhere'
            type: existing_file         | .          | is a directory: '.'
            type: existing_directory    | nowhere    | no such directory: 'nowhere'
            type: int, min: 1, max: 9   | 0          | '0' is less than the minimum of 1
            type: float, max: 9         | 9.5        | '9.5' is more than the maximum of 9
            type: float, min: 0         | nan        | 'nan' is less than the minimum of 0
            type: duration, max: 1h     | 61m        | '61m' is more than the maximum of 1h
            pattern: '[a-z]+'           | abC        | 'abC' does not match the pattern [a-z]+
            """)
    void saysWhyAValueIsRefused(String keys, String word, String message) {
        assertThat(Lines.error(option(keys), "-x " + word)).isEqualTo("argument -x: " + message);
    }

    @Test
    void readsArgumentFilesInAnyUnicodeEncoding() throws IOException {
        Path file = Files.write(folder.resolve("args"), "\uFEFFgröße\r\nb\r".getBytes(StandardCharsets.UTF_16LE));
        assertThat(Lines.values(files(), "@" + file)).containsEntry("all", List.of("größe", "b"));
        Files.write(file, "a\ngröße".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(Lines.error(files(), "@" + file)).contains("line 2: the byte 0xF6 is not valid UTF-8");
    }

    @Test
    void refusesCyclesAndExcessOfArgumentFiles() throws IOException {
        Path file = folder.resolve("args");
        Files.writeString(file, "@" + folder.resolve("./args"));
        assertThat(Lines.error(files(), "@" + file)).endsWith("it includes itself");
        Files.writeString(file, ("x".repeat(1023) + "\n").repeat(33 * 1024));
        assertThat(Lines.error(files(), "@" + file + " @" + file)).endsWith("may hold 64 MiB in all");
        assertThat(Lines.error(files(), "@" + folder)).startsWith("[Errno 21] Is a directory: ");
    }

    private static Cli files() {
        return Cli.fromText("fromfile_prefix_chars: '@'\narguments: [{name: all, nargs: '*'}]");
    }

    private static Cli option(String keys) {
        return Cli.fromText("arguments: [{name: -x, " + keys + "}]");
    }

    private static Object value(String keys, String words) {
        return Lines.values(option(keys), "-x " + words).get("x");
    }
}
