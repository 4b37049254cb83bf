package io.github.aphelper.internal.entry.shell;

import static org.assertj.core.api.Assertions.assertThat;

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
        assertThat(ShellHistory.withoutSecrets(program, "--name 'a b'  --key \"c d\"", words -> true))
                .isEqualTo("--name 'a b'  --key ***");
        assertThat(ShellHistory.withoutSecrets(program, "#--key=c", words -> true))
                .isEqualTo("#--key=***");
    }
}
