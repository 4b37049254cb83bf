package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Compares a native image with the jar that it was built from. Each has a folder of its own, where it is installed as {@code app}.
 * These tests run only when {@code -Dit.test} names them, because no registry has GraalVM; docs/checks.md has the commands.
 */
abstract class ImageTest extends ProcessTest {
    Path ofJar;
    Path ofImage;

    /** {@code property} names the system property that has the image's path. */
    void install(Path jar, String property, String variables) throws IOException {
        assertThat(System.getProperty(property))
                .as("the image's path, in -D" + property)
                .isNotNull();
        ofJar = Files.createDirectory(folder.resolve("a"));
        ofImage = Files.createDirectory(folder.resolve("b"));
        Run.program(
                ofJar,
                "app",
                variables + " exec '" + Run.JAVA + "' -XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED -jar '"
                        + jar + "' \"$@\"");
        Run.program(
                ofImage, "app", variables + " exec '" + Run.ROOT.resolve(System.getProperty(property)) + "' \"$@\"");
    }

    Run image(String script) {
        return in(ofImage, script);
    }

    /** Runs a script with both, and asserts the same output, errors and exit code. */
    Run assertSame(String script) {
        Run run = image(script);
        assertThat(run).as(script).isEqualTo(in(ofJar, script));
        return run;
    }

    private static Run in(Path home, String script) {
        Run run = Run.bash(home, script);
        return new Run(
                run.code(), run.out().replace(home.toString(), "~"), run.err().replace(home.toString(), "~"));
    }

    /** A command that sends these messages to the tool server, after the handshake. */
    static String callTools(String... messages) {
        return """
                app --aphelper-mcp 2>log <<'END' | sort
                {"jsonrpc":"2.0","id":0,"method":"initialize","params":{"protocolVersion":"2025-06-18","capabilities":{},"clientInfo":{"name":"test","version":"1"}}}
                {"jsonrpc":"2.0","method":"notifications/initialized"}
                %s
                END
                """.formatted(String.join("\n", messages));
    }

    static String toolCall(int id, String tool, String arguments) {
        return "{\"jsonrpc\":\"2.0\",\"id\":%d,\"method\":\"tools/call\",\"params\":{\"name\":\"%s\",\"arguments\":%s}}"
                .formatted(id, tool, arguments);
    }

    /** The order of an object's keys may differ between two runs, so this compares the answers as JSON. */
    List<JsonNode> assertSameAnswers(String script) {
        List<JsonNode> answers = answers(image(script));
        assertThat(answers).containsExactlyInAnyOrderElementsOf(answers(in(ofJar, script)));
        return answers;
    }

    private static List<JsonNode> answers(Run run) {
        return run.out().lines().map(JsonMapper.shared()::readTree).toList();
    }
}
