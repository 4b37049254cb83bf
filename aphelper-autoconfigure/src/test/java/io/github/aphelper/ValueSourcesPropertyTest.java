package io.github.aphelper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.json.JsonMapper;

/** Generated values of every type reach a method unchanged, whichever way they are given. */
class ValueSourcesPropertyTest {
    private static final int ROUNDS = 60;
    private static final String LETTERS = "ab Z09,;:=#'\"\\%{}[]&*!|>-+.~`@\t\n\u00e9\u65e5\u00a0\u2028";

    enum Level {
        LOW,
        VERY_HIGH
    }

    record Values(
            String text,
            long whole,
            BigInteger big,
            double real,
            float single,
            BigDecimal decimal,
            boolean truth,
            Path path,
            Duration duration,
            LocalDate day,
            OffsetDateTime moment,
            URI uri,
            Level level,
            UUID id) {}

    static class Commands {
        Values got;

        public void run(Values values) {
            got = values;
        }
    }

    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("whole", "int"),
            Map.entry("big", "int"),
            Map.entry("real", "float"),
            Map.entry("single", "float"),
            Map.entry("decimal", "decimal"),
            Map.entry("truth", "bool"),
            Map.entry("path", "path"),
            Map.entry("duration", "duration"),
            Map.entry("day", "date"),
            Map.entry("moment", "date_time"),
            Map.entry("uri", "uri"));

    private static final Set<String> NUMBERS = Set.of("whole", "big", "real", "single", "decimal", "truth");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyValueArrivesAsItWasGiven(boolean typed) {
        Random random = new Random(21);
        Map<String, Object> properties = new HashMap<>();
        String arguments = words(generate(random)).keySet().stream()
                .map(name -> "  %1$s: {long: --%1$s, env: E_%1$s, property: p.%1$s, type: %2$s}\n"
                        .formatted(name, typed ? TYPES.get(name) : null))
                .collect(Collectors.joining());
        App.of(
                        "meta: {function: run}\nargs:\n  config: {long: --config, action: config_file}\n" + arguments,
                        Commands.class)
                .run(context -> {
                    context.getEnvironment()
                            .getPropertySources()
                            .addFirst(new MapPropertySource("generated", properties));
                    CliTester cli = context.getBean(CliTester.class);
                    Commands commands = context.getBean(Commands.class);
                    for (int round = 0; round < ROUNDS; round++) {
                        Values values = generate(random);
                        Map<String, String> words = words(values);
                        Map<String, Callable<CliTester.Result>> ways = new LinkedHashMap<>();
                        ways.put(
                                "typed",
                                () -> cli.run(words.entrySet().stream()
                                        .map(word -> "--" + word.getKey() + "=" + word.getValue())
                                        .toArray(String[]::new)));
                        ways.put("env", () -> {
                            CliTester tester = cli;
                            for (Map.Entry<String, String> word : words.entrySet()) {
                                tester = tester.withEnv("E_" + word.getKey(), word.getValue());
                            }
                            return tester.run();
                        });
                        ways.put("property", () -> {
                            words.forEach((name, word) -> properties.put("p." + name, word));
                            return cli.run();
                        });
                        for (String format : List.of("json", "yaml", "toml", "properties")) {
                            ways.put(
                                    format,
                                    () -> cli.run(
                                            "--config",
                                            Files.writeString(folder.resolve("a." + format), config(format, words))
                                                    .toString()));
                        }
                        for (Map.Entry<String, Callable<CliTester.Result>> way : ways.entrySet()) {
                            commands.got = null;
                            properties.clear();
                            assertThat(way.getValue().call().err())
                                    .as("%s %s", way.getKey(), words)
                                    .isEmpty();
                            assertThat(commands.got).as(way.getKey()).isEqualTo(values);
                        }
                    }
                });
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String text(Random random) {
        return random.ints(1 + random.nextInt(12), 0, LETTERS.length())
                        .mapToObj(i -> LETTERS.substring(i, i + 1))
                        .collect(Collectors.joining())
                + pick(random, "", "", "\uD83D\uDE00");
    }

    private static Values generate(Random random) {
        double real = Double.longBitsToDouble(random.nextLong());
        return new Values(
                pick(random, text(random), text(random), "1.10", "0.0000001", "007", "null", "no"),
                pick(random, random.nextLong(), Long.MIN_VALUE, Long.MAX_VALUE, 1_700_000_000_000_000_000L, 0L),
                new BigInteger(1 + random.nextInt(300), random).multiply(BigInteger.valueOf(pick(random, 1, -1))),
                pick(random, Double.isFinite(real) ? real : 0.1, Double.MIN_VALUE, -Double.MAX_VALUE, -0.0),
                pick(random, random.nextFloat(), Float.MIN_VALUE, Float.MAX_VALUE),
                new BigDecimal(new BigInteger(1 + random.nextInt(200), random), pick(random, 0, 2, 40, 500, -500)),
                random.nextBoolean(),
                Path.of(pick(random, "a b", "file:a%20b", "~/x", "../#1", "-")),
                pick(random, Duration.ofNanos(random.nextLong()), Duration.ZERO, Duration.ofSeconds(Long.MAX_VALUE)),
                pick(
                        random,
                        LocalDate.ofEpochDay(random.nextInt(2_000_000)),
                        LocalDate.MIN,
                        LocalDate.MAX,
                        LocalDate.of(26, 4, 3)),
                Instant.ofEpochSecond(random.nextInt(), random.nextInt(1_000_000_000))
                        .atOffset(ZoneOffset.ofTotalSeconds(900 * (random.nextInt(113) - 56))),
                URI.create(pick(random, "https://example.org/a%20b?c=d,e#f", "urn:x:y")),
                pick(random, Level.values()),
                new UUID(random.nextLong(), random.nextLong()));
    }

    private static Map<String, String> words(Values values) {
        Map<String, String> words = new LinkedHashMap<>();
        for (RecordComponent part : Values.class.getRecordComponents()) {
            ReflectionUtils.makeAccessible(part.getAccessor());
            words.put(part.getName(), String.valueOf(ReflectionUtils.invokeMethod(part.getAccessor(), values)));
        }
        return words;
    }

    /** Numbers, and in TOML dates too, are written as the format's own literals. */
    private static String config(String format, Map<String, String> words) throws IOException {
        if (format.equals("properties")) {
            Properties properties = new Properties();
            properties.putAll(words);
            StringWriter text = new StringWriter();
            properties.store(text, null);
            return text.toString();
        }
        List<String> entries = new ArrayList<>();
        words.forEach((name, word) -> {
            boolean date = !format.equals("json") && word.matches("\\d{4}-\\d\\d-\\d\\d(T.*)?");
            String literal =
                    NUMBERS.contains(name) || date ? word : JsonMapper.shared().writeValueAsString(word);
            entries.add('"' + name + (format.equals("toml") ? "\" = " : "\": ") + literal);
        });
        return format.equals("json") ? "{" + String.join(",", entries) + "}" : String.join("\n", entries);
    }
}
