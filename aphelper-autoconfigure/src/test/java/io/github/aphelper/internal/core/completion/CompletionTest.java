package io.github.aphelper.internal.core.completion;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Cli;
import io.github.aphelper.Lines;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.CliAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    private final Program program = CliAccess.program(Cli.fromText("""
            meta: {}
            args:
              quiet: {short: -q, long: --quiet, action: store_true, global: true, help: say  less}
            subparsers:
              group:
                subcommands:
                  sub:
                    meta: {aliases: [sb], help: the sub}
                    args:
                      json: {long: --json, action: store_true, exclusive_group: format}
                      csv: {long: --csv, action: store_true, exclusive_group: format}
                      tag: {short: -t, action: append, choices: [red, rose]}
                      level: {long: --level, choices: [low, high]}
                      old: {long: --old, type: int, help: ==SUPPRESS==}
                      first: {choices: [one]}
                      second: {nargs: '?', choices: [two]}
                      third: {choices: [three]}
                  secret: {meta: {hidden: true}}
              open: {args: {in: {long: --in, type: existing_directory}, file: {nargs: '*'}}}
            """));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                          | ''        | group open
            group                       | su        | sub
            -q group                    | s         | sb sub
            group sub                   | --        | --csv --help --json --level --quiet
            -q group sb --js --lev low  | -         | --help -h -t
            group sub -t red            | -t        | -t
            group sub -qt               | r         | red rose
            group sub                   | --level=h | --level=high
            group sub --old 1           | ''        | one
            group sub one               | t         | two three
            group sub one two three -q --csv | ''   | --help --level -h -t
            group sub --                | -         | ''
            """)
    void offersWhatMayComeNext(String before, String word, String expected) {
        assertThat(complete(before, word)).map(Suggestion::word).containsExactlyElementsOf(Lines.words(expected));
    }

    @Test
    void describesFlagsAndCommands() {
        assertThat(complete("", "--q")).containsExactly(new Suggestion("--quiet", "say less", false));
        assertThat(complete("group", "su")).containsExactly(new Suggestion("sub", "the sub", false));
    }

    @Test
    void completesPaths(@TempDir Path folder) throws IOException {
        Files.createDirectory(folder.resolve("a dir"));
        Files.createFile(folder.resolve("a file"));
        Files.createFile(folder.resolve(".hidden"));
        assertThat(complete("open x", folder + "/"))
                .containsExactly(
                        new Suggestion(folder + "/a dir/", "", true), new Suggestion(folder + "/a file", "", false));
        assertThat(complete("open", "--in=" + folder + "/a"))
                .map(Suggestion::word)
                .containsExactly("--in=" + folder + "/a dir/");
    }

    @Test
    void tellsKnownWordsFromUnknownOnes() {
        PartialLine walk = new PartialLine(program);

        assertThat(Lines.words("group sub --level mid -z one").stream()
                        .map(walk::take)
                        .map(Enum::name))
                .containsExactly("COMMAND", "COMMAND", "FLAG", "UNKNOWN", "UNKNOWN", "VALUE");
    }

    private List<Suggestion> complete(String before, String word) {
        return new Completion(program, Lines.words(before), word).all((method, route, prefix) -> Map.of(), Path.of(""));
    }
}
