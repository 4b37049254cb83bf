package io.github.aphelper;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.core.text.ShellLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds what each release promised. The files under {@code released/} are never edited. */
class ReleasedApiTest {
    private static final Path MODULE = Path.of(System.getProperty("project.root", ".."), "aphelper-autoconfigure");

    public static class Commands {
        public String run(Arguments arguments) {
            return arguments.toString();
        }

        public List<String> things() {
            return List.of("apple", "pear");
        }

        public String whyNot() {
            return "connect first";
        }
    }

    static Stream<Path> releases() throws IOException {
        return Files.list(MODULE.resolve("src/test/resources/released"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void noPublicTypeOrMemberGoesAway(Path release) throws IOException {
        Files.write(MODULE.resolve("target/api.txt"), PublicApi.LINES);
        assertThat(PublicApi.LINES).containsAll(Files.readAllLines(release.resolve("api.txt")));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void noPropertyGoesAwayOrChangesItsDefault(Path release) throws IOException {
        List<String> properties = JsonMapper.shared()
                .readTree(MODULE.resolve("target/classes/META-INF/spring-configuration-metadata.json"))
                .get("properties")
                .valueStream()
                .map(property -> property.get("name").asString() + "=" + property.path("defaultValue"))
                .toList();
        assertThat(properties).containsAll(Files.readAllLines(release.resolve("properties.txt")));
    }

    /** SchemaTest holds the schemas equal to what the reader accepts. */
    @ParameterizedTest
    @MethodSource("releases")
    void noDefinitionKeyOrValueGoesAway(Path release) throws IOException {
        List<String> keys = new ArrayList<>();
        for (String format : List.of("aphelper", "decli")) {
            JsonNode schema = JsonMapper.shared()
                    .readTree(MODULE.resolve("target/classes/META-INF/aphelper/" + format + ".schema.json"));
            for (Map.Entry<String, JsonNode> object : schema.get("definitions").properties()) {
                for (Map.Entry<String, JsonNode> key :
                        object.getValue().path("properties").properties()) {
                    String name = format + " " + object.getKey() + " " + key.getKey();
                    keys.add(name);
                    key.getValue().at("/anyOf/0/enum").forEach(value -> keys.add(name + " " + value));
                }
            }
        }
        assertThat(keys).containsAll(Files.readAllLines(release.resolve("keys.txt")));
    }

    /** The first release has no such list; its answers use each of its flags. */
    @Test
    void noHiddenFlagOrKeyOfABuiltInTextGoesAway() throws IOException {
        Properties texts = PropertiesLoaderUtils.loadAllProperties("META-INF/aphelper/messages.properties");
        List<String> names = new ArrayList<>(texts.stringPropertyNames());
        Stream.of(HiddenFlag.values()).forEach(flag -> names.add(flag.flag()));
        List<Path> lists = releases()
                .map(release -> release.resolve("names.txt"))
                .filter(Files::exists)
                .toList();
        assertThat(lists).isNotEmpty();
        for (Path list : lists) {
            assertThat(names).containsAll(Files.readAllLines(list));
        }
    }

    /** Each answer is a definition, a line, and what the release printed. In a line, RELEASE/ stands for the folder. */
    @ParameterizedTest
    @MethodSource("releases")
    void storedDefinitionsGiveTheSameAnswers(Path release) {
        JsonNode answers = JsonMapper.shared().readTree(release.resolve("answers.json"));
        assertThat(answers).isNotEmpty();
        for (JsonNode answer : answers) {
            App.test(application(release.resolve(answer.get("definition").asString())), tester -> {
                CliTester.Result result = tester.runLine(
                        answer.get("line").asString().replace("RELEASE/", ShellLine.forPosixShell(release + "/")));
                assertThat(result.exitCode())
                        .as("%s", answer)
                        .isEqualTo(answer.get("exit").asInt());
                if (answer.has("json")) {
                    assertHolds(JsonMapper.shared().readTree(result.out()), answer.get("json"), "");
                } else if (answer.has("contains")) {
                    assertThat(result.out()).contains(answer.get("contains").asString());
                } else {
                    assertThat(result.out() + result.err())
                            .isEqualTo(answer.get("text").asString());
                }
            });
        }
    }

    static ApplicationContextRunner application(Path definition) {
        return App.of(definition)
                .withBean("commands", Commands.class)
                .withBean("upper", Function.class, () -> word -> word.toString().toUpperCase(java.util.Locale.ROOT))
                .withBean("twice", ArgumentAction.class, () -> (current, value, flag) -> "" + value + value);
    }

    /** An object may have gained keys since. */
    private static void assertHolds(JsonNode actual, JsonNode released, String path) {
        if (released.isObject()) {
            released.properties()
                    .forEach(entry ->
                            assertHolds(actual.path(entry.getKey()), entry.getValue(), path + "/" + entry.getKey()));
        } else if (released.isArray()) {
            assertThat(actual.size()).as(path).isEqualTo(released.size());
            for (int i = 0; i < released.size(); i++) {
                assertHolds(actual.path(i), released.get(i), path + "/" + i);
            }
        } else {
            assertThat((Object) actual).as(path).isEqualTo(released);
        }
    }
}
