package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Arguments;
import io.github.aphelper.CliTester;
import io.github.aphelper.autoconfigure.AphelperAutoConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** Replays the page on arguments. It has too many lines to start a process for each, so they run in this JVM. */
class ArgumentsPageIT {
    static final String PAGE = "docs/arguments.md";

    private static final Pattern COMMAND = Pattern.compile("((?:\\w+=\\S+ )*)(\\w+) ?(.*)");

    /** The application that the page describes. */
    @ImportAutoConfiguration(AphelperAutoConfiguration.class)
    public static class Show {
        public Map<String, Object> show(Arguments arguments) {
            return arguments.asMap();
        }
    }

    static Stream<String> programs() throws IOException {
        return Page.read(PAGE).exchanges().stream()
                .map(exchange -> parts(exchange).group(2))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("programs")
    void theTranscriptsReplay(String program, @TempDir Path folder) throws IOException {
        Page page = Page.read(PAGE);
        String name = program + ".yaml";
        Path definition =
                Files.writeString(folder.resolve(name), page.definitions().get(name));
        List<Page.Exchange> exchanges = page.exchanges().stream()
                .filter(exchange -> parts(exchange).group(2).equals(program))
                .toList();
        try (ConfigurableApplicationContext context = new SpringApplicationBuilder(Show.class)
                .web(WebApplicationType.NONE)
                .properties(Map.of("aphelper.definition", definition.toString(), "aphelper.mode", "none"))
                .run()) {
            CliTester cli = context.getBean(CliTester.class);
            assertThat(exchanges)
                    .allSatisfy(exchange -> assertThat(run(cli, exchange)).isEqualTo(exchange.output()));
        }
    }

    private static String run(CliTester cli, Page.Exchange exchange) {
        Matcher parts = parts(exchange);
        CliTester tester = cli;
        for (Matcher variable = Pattern.compile("(\\w+)=(\\S+)").matcher(parts.group(1)); variable.find(); ) {
            tester = tester.withEnv(variable.group(1), variable.group(2));
        }
        CliTester.Result result = tester.runLine(parts.group(3));
        return result.err() + result.out();
    }

    /** The variables, the program and its arguments. */
    private static Matcher parts(Page.Exchange exchange) {
        Matcher parts = COMMAND.matcher(exchange.command());
        assertThat(parts.matches()).as(exchange.command()).isTrue();
        return parts;
    }
}
