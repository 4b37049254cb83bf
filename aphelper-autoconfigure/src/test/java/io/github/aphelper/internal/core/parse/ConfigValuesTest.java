package io.github.aphelper.internal.core.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class ConfigValuesTest {
    private final ApplicationContextRunner app = App.of("""
        meta: {}
        args:
          config: {long: --config, action: config_file, global: true, default: [$XDG_CONFIG_HOME/a.yaml, $XDG_CONFIG_DIRS/b.yaml, $XDG_DATA_HOME/c.yaml]}
          fast: {long: --fast, action: store_const, const: 9, dest: speed, global: true}
          slow: {long: --slow, action: store_const, const: 1, dest: speed, global: true}
        subcommands:
          run:
            meta: {function: show}
            args:
              id: {long: --id, type: int}
              text: {long: --text}
              at: {long: --at, type: date_time}
              gzip: {long: --gzip, action: append_const, const: gz, dest: codecs}
              zip: {long: --zip, action: append_const, const: zip, dest: codecs}
              cache: {long: --cache, action: store_true}
              no_cache: {long: --no-cache, action: store_false, dest: cache}
              tag: {long: --tag, action: append, property: tags}
              also: {long: --also, action: append, dest: tag}
              row: {long: --row, action: append, nargs: +}
              label: {long: --label, type: key_value}
              v: {short: -v, action: count}
              key: {long: --key, secret: true, property: key}
        """, ConfigFileTest.Commands.class);

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text.replace(';', '\n')).toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        toml       | run.id = 1234567890123456789                       | {id=1234567890123456789}
        toml       | run.id = 1_700_000_000_000_000_000                 | {id=1700000000000000000}
        toml       | run.id = -123456789012345678901234567890           | {id=-123456789012345678901234567890}
        toml       | run.id = 0xFF                                      | {id=255}
        toml       | run.text = 0.0000001                               | {text=0.0000001}
        toml       | run.tag = [1e999, 1e-999, 1.10, +49, inf, 07:32]   | {tag=[1e999, 1e-999, 1.10, +49, inf, 07:32]}
        toml       | run.at = 1987-07-05t17:45:00z                      | {at=1987-07-05T17:45Z}
        toml       | run.at = 1987-07-05 17:45+02:00                    | {at=1987-07-05T17:45+02:00}
        toml       | run = {;  text = "\\x41",;  id = 1,;}               | {id=1, text=A}
        yaml       | fast: true;slow: false                             | {speed=9}
        yaml       | slow: false;fast: true                             | {speed=9}
        yaml       | fast: true;run: {slow: false}                      | {speed=9}
        yaml       | fast: true;run: {slow: true}                       | {speed=1}
        yaml       | fast: true;run: {fast: false}                      | {}
        toml       | [run];gzip = true;zip = true                       | {codecs=[gz, zip]}
        toml       | [run];gzip = true;zip = false                      | {codecs=[gz]}
        yaml       | run: {no-cache: true, cache: false}                | {cache=false}
        yaml       | run: {cache: false, no-cache: false}               | {cache=false}
        yaml       | run: {tag: [a], also: [b]}                         | {tag=[a, b]}
        yaml       | run: {row: [[a, b], [c]]}                          | {row=[[a, b], [c]]}
        json       | {"run": {"text": -0}}                              | {text=-0}
        properties | run.text=a;run.text=b                              | {text=b}
        properties | run.tag[1]=c;run.tag[0]=a,b                        | {tag=[a,b, c]}
        properties | run.tag[]=a,b                                      | {tag=[a, b]}
        properties | run.tag=                                           | {tag=[]}
        properties | run.label[a.b]=1;run.label.c[0]=2                  | {label={a.b=1, c[0]=2}}
        """)
    void aValueMeansWhatTypingItWould(String format, String text, String values) throws IOException {
        String file = file("a." + format, text);
        App.test(app, cli -> assertThat(App.out(cli, "run --config " + file)).isEqualTo(values));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        properties | run.tag[0]=a;run.tag[2]=c | :1:1: 'tag[1]' is missing
        properties | run.tag=a;run.tag[0]=c    | :2:1: 'tag' is already set
        toml       | run.at = 2026-02-30       | malformed TOML 1.1: Invalid date
        toml       | run.key = hunter2         | malformed TOML 1.1: Unexpected ***
        yaml       | run: {v: -1}              | '-1' is less than the minimum of 0
        yaml       | run:;  text: a;  text: b  | duplicate key 'text'
        json       | {"run": {"text": bare}}   | 'bare' is not a JSON value
        """)
    void aFaultIsNamed(String format, String text, String message) throws IOException {
        String file = file("a." + format, text);
        App.test(
                app,
                cli -> assertThat(App.usageError(cli, "run --config " + file)).contains(message));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-8", "UTF-16"})
    void aPropertiesFileMayBeInLatin1(String encoding) throws IOException {
        Path file = Files.write(folder.resolve("a.properties"), "run.text=caf\u00e9\r\n".getBytes(encoding));
        App.test(app, cli -> assertThat(App.out(cli, "run --config " + file)).isEqualTo("{text=caf\u00e9}"));
    }

    @ParameterizedTest
    @CsvSource({"toml,=", "properties,=", "yaml,:"})
    void aHugeFileGetsAShortMessageFromItsFirstLines(String format, String sign) throws IOException {
        // The last line is malformed, so only a reader that stops early names the first key.
        String many = file(
                "many." + format,
                IntStream.range(0, 20_000).mapToObj(i -> "k" + i + sign + " 1;").collect(Collectors.joining())
                        + "\"\\u");
        String huge = file(
                "huge." + format,
                (format.equals("yaml") ? "? " : "") + "k".repeat(400_000) + (format.equals("yaml") ? ";" : "") + sign
                        + " 1");
        App.test(app, cli -> {
            assertThat(App.usageError(cli, "run --config " + many)).contains(":1:1: unknown key 'k0'");
            assertThat(App.usageError(cli, "run --config " + huge))
                    .contains("unknown key 'kkk")
                    .hasSizeLessThan(300);
        });
    }

    @Test
    void xdgVariablesFollowTheirSpecification() throws IOException {
        file("home/.local/share/c.yaml", "run: {text: data}");
        file("second/b.yaml", "run: {text: dirs}");
        file("other/.config/a.yaml", "run: {text: home}");
        String relative = Path.of("")
                .toAbsolutePath()
                .relativize(folder.resolve("other/.config"))
                .toString();
        App.test(app, cli -> {
            CliTester home = cli.withEnv("HOME", folder.resolve("home").toString());
            assertThat(App.out(home.withEnv("XDG_CONFIG_HOME", relative), "run"))
                    .isEqualTo("{text=data}");
            assertThat(App.out(
                            home.withEnv(
                                    "XDG_CONFIG_DIRS",
                                    folder.resolve("first") + File.pathSeparator + folder.resolve("second")),
                            "run"))
                    .isEqualTo("{text=dirs}");
            assertThat(App.out(
                            cli.withEnv("HOME", folder.resolve("other").toString())
                                    .withEnv("XDG_CONFIG_HOME", "x"),
                            "run"))
                    .isEqualTo("{text=home}");
        });
    }

    @Test
    void theItemsOfAListPropertyKeepTheirCommas() {
        App.test(
                app.withPropertyValues("tags[0]=a,b", "tags[1]=c"),
                cli -> assertThat(App.out(cli, "run")).isEqualTo("{tag=[a,b, c]}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "--aphelper-explain run"})
    void aSecretPropertyWithAPlaceholderIsNotShown(String line) {
        App.test(
                app.withPropertyValues("key=hun${ter}two"),
                cli -> assertThat(App.usageError(cli, line))
                        .startsWith("argument --key (from the property key): cannot resolve a placeholder in '***'")
                        .doesNotContain("hun", "two"));
    }
}
