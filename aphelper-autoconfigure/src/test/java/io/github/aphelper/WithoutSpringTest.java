package io.github.aphelper;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.core.json.JsonFactory;

/** Runs a program whose class path holds the library and Jackson's core alone. */
class WithoutSpringTest {
    public static class Script implements Supplier<List<Object>> {
        @Override
        public List<Object> get() {
            Cli cli = Cli.fromText("""
                {"arguments": [{"name": "--name"}, {"name": "-n", "type": "int", "nargs": "+"}, {"name": "-v", "action": "count"},
                               {"name": "--day"}, {"name": "--wait"}, {"name": "--id"}, {"name": "--on"}]}""");
            Arguments values = ((Outcome.Invocation) cli.parse(List.of(
                            "--name",
                            "a,b",
                            "-n",
                            "1",
                            "2",
                            "--day",
                            "monday",
                            "--wait",
                            "90s",
                            "--id",
                            "0-0-0-0-1",
                            "--on",
                            "yes")))
                    .arguments();
            List<Object> seen = new ArrayList<>(List.of(
                    values.getString("name"),
                    values.get("name", Path.class),
                    values.getList("n", Integer.class),
                    values.get("n", short[].class),
                    values.getInt("v"),
                    values.get("day", DayOfWeek.class),
                    values.get("wait", Duration.class),
                    values.get("id", UUID.class),
                    values.getBoolean("on"),
                    ((Outcome.Exit) cli.parse(List.of("-h"))).out().substring(0, 10)));
            try {
                values.getDouble("name");
            } catch (UsageException refused) {
                seen.add(refused.getMessage());
            }
            return seen;
        }
    }

    @Test
    @SuppressWarnings("unchecked")
    void parsingAndTypedGettersWork() throws Exception {
        URL[] classPath = Stream.of(Cli.class, JsonFactory.class, Script.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader classes = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
            assertThat(classes.getResource("org/springframework/core/ResolvableType.class"))
                    .isNull();
            Supplier<List<Object>> script = (Supplier<List<Object>>)
                    classes.loadClass(Script.class.getName()).getConstructor().newInstance();
            assertThat(script.get())
                    .containsExactly(
                            "a,b",
                            Path.of("a,b"),
                            List.of(1, 2),
                            new short[] {1, 2},
                            0,
                            DayOfWeek.MONDAY,
                            Duration.ofSeconds(90),
                            new UUID(0, 1),
                            true,
                            "usage: cli",
                            "argument --name: invalid double value: 'a,b'");
        }
    }
}
