package io.github.aphelper.internal.entry.history;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import io.github.aphelper.Cli;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.CliAccess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryFileTest {
    @TempDir
    Path folder;

    @Test
    void opensFormatVersionOne() throws IOException {
        Path path = Files.writeString(folder.resolve("history"), "#aphelper history 1\nload C:\\\\new\nsay 'a\\nb'\n");
        assertThat(new HistoryFile(path).load(10)).containsExactly("load C:\\new", "say 'a\nb'");
    }

    @Test
    void opensTheFileThatTheFirstReleaseWrote() throws IOException {
        Path path = folder.resolve("history");
        Files.copy(getClass().getResourceAsStream("/released/928ca15/history"), path);
        assertThat(new HistoryFile(path).load(10))
                .containsExactly(
                        "echo --name 'größe 日本'",
                        "echo --name C:\\new",
                        "echo --name 'a\nb'",
                        "login --password ***",
                        "exit");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void isReadableByItsOwnerOnly() throws IOException {
        Path path = folder.resolve("state/tool/history");
        new HistoryFile(path).append("a\\n\nb");
        assertThat(new HistoryFile(path).load(10)).containsExactly("a\\n\nb");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                .isEqualTo("rw-------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path.getParent())))
                .isEqualTo("rwx------");
    }

    @Test
    void isCutBackOnceItHasDoubled() throws IOException {
        HistoryFile file = new HistoryFile(folder.resolve("history"));
        for (int i = 1; i <= 5; i++) {
            file.append("line " + i);
        }
        assertThat(file.load(2)).containsExactly("line 4", "line 5");
        assertThat(folder.resolve("history")).hasContent("#aphelper history 1\nline 4\nline 5\n");
    }

    @Test
    void masksSecretsAlsoInALineThatIsCommentedOut() {
        Program program = CliAccess.program(Cli.fromText("arguments: [{name: --key, secret: true}, {name: --name}]"));
        HistoryMasks masks = new HistoryMasks(program, words -> true, false);
        assertThat(masks.forHistory("--name 'a b'  --key \"c d\"")).isEqualTo("--name 'a b'  --key ***");
        assertThat(masks.forHistory("#--key=c")).isEqualTo("#--key=***");
    }

    @Test
    void worksWithoutPosixPermissions() throws IOException {
        Path path = HistoryFile.standardPath(
                "my:tool", Jimfs.newFileSystem(Configuration.windows()).getPath("C:\\state"));
        new HistoryFile(path).append("one");
        assertThat(path).hasToString("C:\\state\\my_tool\\history");
        assertThat(new HistoryFile(path).load(9)).containsExactly("one");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            login --user alice                | login --user alice
            login --user pw --password pw     | login --user pw --password ***
            login -ualpine -ppw               | login -ualpine -p***
            login --user alice --pasword pw   | login --user alice --pasword ***
            login --user=alice pw             | login --user=alice ***
            login --user alice --password     | login --user alice --password
            login --password ***              | login --password ***
            login --user ***                  | login --user '***'
            serve -p 80                       | serve -p 80
            connect host nowhere.txt          | connect host nowhere.txt
            connect host                      | connect host
            connect host a.txt pw             | connect host a.txt ***
            """)
    void masksSecretsAndNothingElse(String typed, String stored) {
        Program program = CliAccess.program(Cli.fromText("""
                meta: {}
                subcommands:
                  login: {args: {user: {short: -u, long: --user}, password: {short: -p, long: --password, secret: true, prompt: true}}}
                  serve: {args: {port: {short: -p}}}
                  connect: {args: {host: {}, file: {type: existing_file}, key: {long: --key, secret: true, required: true, env: KEY}}}
                """));
        assertThat(new HistoryMasks(program, words -> true, false).forHistory(typed))
                .isEqualTo(stored);
    }
}
