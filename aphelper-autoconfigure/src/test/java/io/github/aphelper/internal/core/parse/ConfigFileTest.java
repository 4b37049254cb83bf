package io.github.aphelper.internal.core.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.Arguments;
import io.github.aphelper.CliTester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class ConfigFileTest {
    private final ApplicationContextRunner app = App.of("""
            meta: {}
            args:
              config: {long: --config, action: config_file, global: true, env: CONF, default: [$NOT_SET/a.yaml, $XDG_CONFIG_HOME/a.yaml]}
              level: {long: --level, type: decimal, global: true, env: LEVEL, property: level}
            subcommands:
              run:
                meta: {function: show, aliases: [r]}
                args:
                  dry: {long: --dry-run, action: store_true, exclusive_group: one}
                  wet: {long: --wet, action: store_true, exclusive_group: one}
                  color: {long: --color, action: BooleanOptionalAction}
                  tag: {long: --tag, action: append, default: []}
                  label: {long: --label, type: key_value, property: labels}
                  json: {long: --json, action: store_const, const: json, dest: format}
                  csv: {long: --csv, action: store_const, const: csv, dest: format}
                  pin: {long: --pin, type: int, secret: true}
              sure: {meta: {function: show, confirm: Sure}}
              other: {meta: {function: show}, args: {n: {short: -n, required: true}}}
            """, Commands.class);

    @TempDir
    Path folder;

    static class Commands {
        public String show(Arguments arguments) {
            Map<String, Object> given = new LinkedHashMap<>(arguments.asMap());
            given.keySet().removeIf(dest -> dest.equals("config") || !arguments.isGiven(dest));
            return given.toString();
        }
    }

    private String file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text.replace(';', '\n')).toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a.yaml       | level: 1.10;r:;  --dry-run: yes;  no-color: true;  tag: [a, b];  label: {x: 1, y.z: 2};  format: csv;other:
            a.json       | {"level": 1.10, "run": {"dry_run": true, "color": false, "tag": ["a", "b"], "label": {"x": 1, "y": {"z": 2}}, "csv": true}}
            a.toml       | level = 1.10;[run];dry-run = true;color = false;tag = ["a", "b"];label.x = 1;label.y.z = 2;csv = true
            a.properties | level=1.10;run.dry-run=on;run.color=no;run.tag=a,\\;  b;run.label.x=1;run.label.y.z=2;run.format=csv
            """)
    void everyFormatSaysTheSame(String name, String text) throws IOException {
        String file = file(name, text);
        App.test(
                app,
                cli -> assertThat(App.out(cli, "run --config " + file))
                        .isEqualTo(
                                "{level=1.10, dry_run=true, color=false, tag=[a, b], label={x=1, y.z=2}, format=csv}"));
    }

    @Test
    void theOrderIsLineVariableFileProperty() throws IOException {
        String file = file(".config/a.yaml", "level: 3;run: {level: 4, dry-run: true, tag: a};other: {n: x}");
        App.test(app.withPropertyValues("level=5", "labels.a=b"), cli -> {
            CliTester home = cli.withEnv("HOME", folder.toString());
            assertThat(App.out(cli, "run")).isEqualTo("{level=5, label={a=b}}");
            assertThat(App.out(home, "other")).isEqualTo("{level=3, n=x}");
            assertThat(App.out(cli.withEnv("CONF", file), "run --wet --tag b"))
                    .isEqualTo("{level=4, wet=true, tag=[b], label={a=b}}");
            assertThat(App.out(home.withEnv("LEVEL", "2"), "other")).isEqualTo("{level=2, n=x}");
            assertThat(App.out(home.withEnv("LEVEL", "2"), "other --level 1")).isEqualTo("{level=1, n=x}");
            assertThat(App.out(home, "--aphelper-explain other"))
                    .contains("\"source\": \"config_file\"", file + ":1:8");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a.yaml       | other:;  m: 1                    | @:2:3: unknown key 'm'
            a.toml       | # levle = 0;levle = 1            | @:2:1: unknown key 'levle'; did you mean 'level'?
            a.toml       | [other];n = 1;[run];;pin = "a b" | argument --pin (from @:5:7): invalid int value: '***'
            a.toml       | level = 1;tag                    | @:2:
            a.properties | ;level=x                         | argument --level (from @:2:1): invalid decimal value: 'x'
            a.yaml       | level: [1, 2]                    | argument --level (from @:1:8): expected one argument
            a.yaml       | run: {dry-run: 1, dry_run: 0}    | @:1:19: 'dry_run' is already set at
            a.yaml       | run: {dry-run: 1, wet: 1}        | argument --wet (from @:1:24): not allowed with argument --dry-run
            a.yaml       | run: {format: xml}               | argument --json (from @:1:15): no option gives format the value 'xml'
            a.yaml       | run: fast                        | @:1:1: 'run' is a command
            a.json       | {"pin": hunter2}                 | @:1:9: *** is not a JSON value
            a.yaml       | run: {pin:1234}                  | @:1:7: unknown key 'pin:***'
            a.yaml       | sure: {yes: true}                | @:1:8: unknown key 'yes'
            a.conf       | level=1                          | @:1:1: expected keys with values
            a.json       | {"level": 1                      | @:1:
            """)
    void aFaultNamesTheFileAndTheLine(String name, String text, String start) throws IOException {
        String file = file(name, text);
        App.test(app, cli -> {
            assertThat(App.usageError(cli, "--config " + file + " run")).startsWith(start.replace("@", file));
            assertThat(App.out(cli, "--config " + file + " run -h")).startsWith("usage: ");
        });
    }

    @Test
    void aFileThatWasNamedMustBeThere() {
        App.test(
                app,
                cli -> assertThat(App.usageError(cli.withEnv("CONF", "none"), "run"))
                        .isEqualTo("argument --config (from the environment variable CONF): no such file: 'none'"));
    }
}
