package io.github.aphelper.internal.core.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Cli;
import io.github.aphelper.Lines;
import io.github.aphelper.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigSpellingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date | "2026/03/04"    | 2026-03-04
            date | "4 Mar 2026"    | 2026-03-04
            date | "March 4, 2026" | 2026-03-04
            date | "04/03/2026"    |
            date | "4 Mar 26"      |
            date | "2026/02/30"    |
            int  | 1200.0          | 1200
            int  | 1.2e3           | 1200
            int  | 1200.5          |
            """)
    void aSpellingWithOneMeaningIsRead(String type, String written, String value) throws IOException {
        Cli cli = Cli.fromText(
                "meta: {}\nargs: {c: {short: -c, action: config_file}, v: {long: --v, type: " + type + "}}");
        Outcome outcome = cli.parse(List.of(
                "-c",
                Files.writeString(folder.resolve("c.json"), "{\"v\": " + written + "}")
                        .toString()));
        if (value == null) {
            assertThat(Lines.error(outcome)).contains("invalid " + type + " value");
        } else {
            assertThat(Lines.arguments(outcome).get("v")).hasToString(value);
        }
    }
}
