package io.github.aphelper.internal.entry.attach;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.Arguments;
import io.github.aphelper.CliTester;
import io.github.aphelper.ConformanceTest;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.run.Ending;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Replays argparse's answers over the socket, from a directory that is not the application's. */
@Tag("slow")
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "attaching needs Unix")
class AttachedConformanceTest {
    @TempDir
    Path folder;

    static class Commands {
        volatile Map<String, ?> values;

        public void keep(Arguments arguments) {
            values = arguments.asMap();
        }
    }

    @TestFactory
    Stream<DynamicTest> answersAsArgparseDoes() {
        return ConformanceTest.cases()
                .filter(one -> !one.has("refused"))
                .map(one -> DynamicTest.dynamicTest(one.get("id").asString(), () -> replay(one)));
    }

    private void replay(JsonNode one) throws IOException {
        Path directory = Files.createTempDirectory(folder, "case");
        for (Map.Entry<String, JsonNode> file : one.path("files").properties()) {
            Files.writeString(directory.resolve(file.getKey()), file.getValue().asString());
        }
        JsonNode definition = one.get("definition");
        bind((ObjectNode) definition, definition.has("meta") || definition.has("args") || definition.has("subparsers"));
        App.of(definition.toString(), Commands.class)
                .withPropertyValues("aphelper.mode=one-shot")
                .run(context -> {
                    PrivateSocket socket = new PrivateSocket(folder.resolve("run/s"));
                    new AttachedLines(
                            context.getSourceApplicationContext(), () -> context.getBean(LineExecutor.class)) {
                        /** As in a resident, an empty line is parsed like any other. */
                        @Override
                        public Ending run(Call call) {
                            return run(call, call.words(), false);
                        }
                    }.listenOn(socket);
                    for (JsonNode run : one.get("runs")) {
                        List<String> argv = run.get("argv")
                                .valueStream()
                                .map(JsonNode::asString)
                                .toList();
                        assertThat(TestClient.run(
                                        socket,
                                        InputStream.nullInputStream(),
                                        Map.of("COLUMNS", one.path("columns").asString("80")),
                                        directory,
                                        argv))
                                .as("%s", argv)
                                .isEqualTo(new CliTester.Result(
                                        run.path("exit").asInt(0),
                                        run.path("out").asString(""),
                                        run.path("err").asString("")));
                        if (run.has("values")) {
                            assertThat(context.getBean(Commands.class).values)
                                    .as("%s", argv)
                                    .isEqualTo(ConformanceTest.value(run.get("values")));
                        }
                    }
                });
    }

    /** Points every function, and every last command that has none, to the one method. */
    private static void bind(ObjectNode node, boolean aphelper) {
        List<JsonNode> children = (aphelper
                        ? Stream.of(node.path("subparsers"), node.path("subcommands"))
                        : Stream.of(node.path("subcommands").path("commands")))
                .flatMap(JsonNode::valueStream)
                .toList();
        children.forEach(child -> bind((ObjectNode) child, aphelper));
        ObjectNode settings = aphelper ? node.withObjectProperty("meta") : node;
        String key = aphelper ? "function" : "func";
        if (settings.get(key) instanceof ObjectNode function) {
            function.put("name", "keep");
        } else if (settings.has(key)
                || !(node.has("subparsers") || node.has("subcommands") || settings.has("subparser_title"))) {
            settings.put(key, "keep");
        }
    }
}
