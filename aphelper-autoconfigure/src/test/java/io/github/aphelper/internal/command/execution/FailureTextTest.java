package io.github.aphelper.internal.command.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import java.net.URLEncoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NotLinkException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTextTest {
    static class Commands {
        public void run(String how, String key) {
            throw new IllegalStateException("bad key <"
                    + switch (how) {
                        case "stripped" -> key.strip();
                        case "line" -> key.lines().toList().get(1);
                        default -> URLEncoder.encode(key.strip(), UTF_8);
                    }
                    + ">");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stripped", "line", "url"})
    void aSecretIsMaskedInTheFormsThatCodeQuotesItIn(String how) {
        App.test(
                App.of(
                        "meta: {function: run}\nargs: {how: {}, key: {long: --key, secret: true, env: KEY}}",
                        Commands.class),
                cli -> assertThat(cli.withEnv("KEY", "first l/ne\r\nsecond line\n")
                                .run(how)
                                .err())
                        .isEqualTo("cli: error: bad key <***>\n"));
    }

    @Test
    void aFileErrorNamesThePathOnceAndTheReason() {
        assertThat(ErrorText.withCauses(new DirectoryNotEmptyException("a"))).isEqualTo("a: Directory not empty");
        assertThat(ErrorText.withCauses(new NotLinkException("a"))).isEqualTo("a: Not a symbolic link");
        assertThat(ErrorText.withCauses(new FileSystemLoopException("a")))
                .isEqualTo("a: Too many levels of symbolic links");
        assertThat(ErrorText.withCauses(new AccessDeniedException("a", "b", null)))
                .isEqualTo("a -> b: Permission denied");
    }
}
