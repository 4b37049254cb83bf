package io.github.aphelper.internal.entry.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;

/** Result types are generated and compiled. Each call must succeed, with a result that fits the tool's output schema. */
class OutputPropertyTest {
    private static final int GENERATED = 150;

    /** A type and an expression of that type. */
    private record Sample(String type, String value) {}

    private static final List<Sample> LEAVES = """
        String | "a"
        Long | Long.MAX_VALUE
        Double | Double.NaN
        Float | 1.5f
        Boolean | true
        Character | 'c'
        BigDecimal | new BigDecimal("1E+3")
        BigInteger | BigInteger.TEN.pow(30)
        Number | 1.5
        Object | "text"
        Object | List.of(1)
        Month | Month.MAY
        DayOfWeek | DayOfWeek.MONDAY
        Year | Year.of(2026)
        Instant | Instant.ofEpochSecond(5)
        LocalDate | LocalDate.MAX
        Duration | Duration.ofSeconds(2)
        Date | new Date(0)
        java.sql.Date | java.sql.Date.valueOf("1990-05-17")
        UUID | new UUID(1, 2)
        java.nio.file.Path | java.nio.file.Path.of("a")
        java.nio.ByteBuffer | java.nio.ByteBuffer.allocate(2)
        char[] | new char[] {'a'}
        int[] | new int[] {1}
        Locale | Locale.UK
        Level | Level.LOW
        Coded | Coded.ONE
        Shaped | Shaped.ONE
        Point | new Point(1, 2)
        Id | new Id(7)
        Setting | new Setting("k", 1)
        Animal | new Dog("rex")
        Open | new Open()
        Tree | new Tree(List.of(new Tree(null)))
        Map.Entry<String, Long> | Map.entry("a", 1L)
        tools.jackson.databind.JsonNode | tools.jackson.databind.node.IntNode.valueOf(1)
        """.lines()
            .map(line -> line.split(" \\| "))
            .map(parts -> new Sample(parts[0], parts[1]))
            .toList();

    private static final String TYPES = """
        import com.fasterxml.jackson.annotation.*; import java.math.*; import java.time.*; import java.util.*;
        public class Generated {
          public enum Level { LOW, HIGH }
          public enum Coded { ONE; @JsonValue public int code() { return 1; } }
          @JsonFormat(shape = JsonFormat.Shape.OBJECT) public enum Shaped { ONE; public int getCode() { return 1; } }
          @JsonFormat(shape = JsonFormat.Shape.ARRAY) public record Point(int x, int y) {}
          public record Id(@JsonValue long value) {}
          public record Setting(String key, Object value) {}
          public record Box<T>(T content) {}
          public record Tree(List<Tree> children) {}
          @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY) public interface Animal {}
          public record Dog(String name) implements Animal {}
          public static class Open { public int a; @JsonAnyGetter public Map<String, Object> more() { return Map.of("a", "text"); } }
        """;

    private static final List<String> MARKS = List.of(
            "",
            "",
            "",
            "@JsonFormat(shape = JsonFormat.Shape.STRING)",
            "@JsonUnwrapped",
            "@JsonProperty(\"other\")",
            "@JsonInclude(JsonInclude.Include.NON_EMPTY)",
            "@JsonFormat(with = JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED)",
            "@tools.jackson.databind.annotation.JsonSerialize(using = tools.jackson.databind.ser.std.ToStringSerializer.class)");

    private static final StringBuilder SOURCE = new StringBuilder(TYPES);
    private static final List<Sample> RESULTS = new ArrayList<>(LEAVES);
    private static Class<?> commands;

    @BeforeAll
    static void compile(@TempDir Path folder) throws Exception {
        Random random = new Random(25);
        IntStream.range(0, GENERATED).forEach(i -> RESULTS.add(generate(random, 3)));
        for (int i = 0; i < RESULTS.size(); i++) {
            SOURCE.append("public %s t%d() { return %s; }\n"
                    .formatted(RESULTS.get(i).type(), i, RESULTS.get(i).value()));
        }
        Path file = Files.writeString(folder.resolve("Generated.java"), SOURCE + "}");
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-nowarn", file.toString()))
                .isZero();
        commands = new URLClassLoader(new URL[] {folder.toUri().toURL()}, OutputPropertyTest.class.getClassLoader())
                .loadClass("Generated");
    }

    private static Sample generate(Random random, int depth) {
        if (depth == 0 || (depth < 3 && random.nextInt(3) == 0)) {
            return LEAVES.get(random.nextInt(LEAVES.size()));
        }
        Sample inner = generate(random, depth - 1);
        String type = inner.type();
        String value = "(" + type + ") " + (random.nextInt(8) == 0 ? "null" : inner.value());
        return switch (random.nextInt(8)) {
            case 0 -> new Sample("List<" + type + ">", "Collections.<" + type + ">singletonList(" + value + ")");
            case 1 -> new Sample("Set<? extends " + type + ">", "Collections.<" + type + ">singleton(" + value + ")");
            case 2 ->
                new Sample(
                        "Map<String, " + type + ">",
                        "Collections.<String, " + type + ">singletonMap(\"k\", " + value + ")");
            case 3 -> new Sample("Optional<" + type + ">", "Optional.<" + type + ">ofNullable(" + value + ")");
            case 4 ->
                new Sample(
                        random.nextBoolean() ? "Box<?>" : "Box<" + type + ">", "new Box<" + type + ">(" + value + ")");
            default -> {
                String name = "R" + SOURCE.length();
                SOURCE.append("public record %s(int id, %s %s part) {}\n"
                        .formatted(name, MARKS.get(random.nextInt(MARKS.size())), type));
                yield new Sample(name, "new " + name + "(1, " + value + ")");
            }
        };
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyResultFitsItsSchema(boolean ownSettings) {
        String definition = IntStream.range(0, RESULTS.size())
                .mapToObj(i -> "  t%1$d: {meta: {function: generated.t%1$d}}\n".formatted(i))
                .collect(Collectors.joining("", "meta: {mcp: true}\nsubcommands:\n", ""));
        ApplicationContextRunner app = App.of(definition, commands);
        JsonMapper own = JsonMapper.builder()
                .enable(DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS, DateTimeFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
                .enable(EnumFeature.WRITE_ENUMS_USING_INDEX)
                .enable(JsonWriteFeature.WRITE_NUMBERS_AS_STRINGS)
                .build();
        (ownSettings ? app.withBean(JsonMapper.class, () -> own) : app).run(context -> {
            try (Session session = new Session(context).initialize()) {
                List<JsonNode> tools = List.copyOf(session.tools().values());
                for (int i = 0; i < tools.size(); i++) {
                    JsonNode tool = tools.get(i);
                    JsonNode result = session.call("t" + i, "{}");
                    String about = RESULTS.get(i) + " with " + tool + " gave " + result;
                    assertThat(result.get("isError").asBoolean()).as(about).isFalse();
                    assertThat(result.toString()).as(about).doesNotContain("unexpected_result", "warning");
                    assertThat(!tool.has("outputSchema")
                                    || Session.fits(tool.get("outputSchema"), result.get("structuredContent")))
                            .as(about)
                            .isTrue();
                }
                // Leaving everything open would pass too.
                assertThat(tools.stream()
                                .filter(tool -> tool.at("/outputSchema/properties")
                                        .toString()
                                        .contains("\"type\":[")))
                        .hasSizeGreaterThan(tools.size() / 3);
            }
        });
    }
}
