package io.github.aphelper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Replays what argparse answered. The cases name their files relative to the working directory. */
public class ConformanceTest {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_INTEGER_FOR_INTS)
            .build();

    @TestFactory
    Stream<DynamicTest> answersAsArgparseDoes() {
        return cases().map(one -> dynamicTest(one.get("id").asString(), () -> replay(one)));
    }

    public static Stream<JsonNode> cases() {
        return Stream.of("topics", "generated", "corners", "positionals")
                .flatMap(ConformanceTest::lines)
                .map(JSON::readTree);
    }

    private static Stream<String> lines(String name) {
        try {
            return new ClassPathResource("conformance/" + name + ".jsonl")
                    .getContentAsString(UTF_8)
                    .lines();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void replay(JsonNode one) throws IOException {
        String definition = one.get("definition").toString();
        if (one.has("refused")) {
            assertThatThrownBy(() -> Cli.fromText(definition)).isInstanceOf(DefinitionException.class);
            return;
        }
        try {
            for (Map.Entry<String, JsonNode> file : one.path("files").properties()) {
                Files.writeString(Path.of(file.getKey()), file.getValue().asString());
            }
            Cli cli = Cli.fromText(definition).withColumns(one.path("columns").asInt(80));
            one.get("runs").forEach(run -> compare(cli, run));
        } finally {
            for (String name : one.path("files").propertyNames()) {
                Files.deleteIfExists(Path.of(name));
            }
        }
    }

    private static void compare(Cli cli, JsonNode run) {
        List<String> argv =
                run.get("argv").valueStream().map(JsonNode::asString).toList();
        Outcome outcome = cli.parse(argv);
        String err = run.path("err").asString("");
        if (run.has("values")) {
            assertThat(outcome.err()).as("%s", argv).isEqualTo(err);
            assertThat(Lines.arguments(outcome).asMap()).as("%s", argv).isEqualTo(value(run.get("values")));
        } else {
            assertThat(outcome)
                    .as("%s", argv)
                    .isEqualTo(new Outcome.Exit(
                            run.get("exit").asInt(), run.path("out").asString(""), err));
        }
    }

    public static Object value(JsonNode node) {
        if (node.has("$float")) {
            return Double.valueOf(
                    node.get("$float").asString().replace("inf", "Infinity").replace("nan", "NaN"));
        } else if (node.isObject()) {
            Map<String, Object> map = new HashMap<>();
            node.properties().forEach(entry -> map.put(entry.getKey(), value(entry.getValue())));
            return map;
        } else if (node.isArray()) {
            return node.valueStream().map(ConformanceTest::value).toList();
        }
        return node.isNumber() && node.canConvertToLong()
                ? (Object) node.longValue()
                : JSON.treeToValue(node, Object.class);
    }
}
