package io.github.aphelper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.aphelper.internal.core.text.ShellLine;
import java.util.List;
import java.util.Map;

/** Shorthands for parsing a line in a test. */
public final class Lines {
    private Lines() {}

    public static List<String> words(String line) {
        return ShellLine.split(line).texts();
    }

    public static Arguments arguments(Outcome outcome) {
        assertThat(outcome).isInstanceOf(Outcome.Invocation.class);
        return ((Outcome.Invocation) outcome).arguments();
    }

    public static Map<String, Object> values(Cli cli, String line) {
        return arguments(cli.parse(words(line))).asMap();
    }

    public static Outcome.Exit exit(Cli cli, String line) {
        return (Outcome.Exit) cli.parse(words(line));
    }

    /** What follows "error: " in a usage error. */
    public static String error(Outcome outcome) {
        assertThat(outcome).isInstanceOfSatisfying(Outcome.Exit.class, exit -> {
            assertThat(exit.code()).isEqualTo(2);
            assertThat(exit.out()).isEmpty();
        });
        return outcome.err()
                .substring(outcome.err().indexOf("error: ") + "error: ".length())
                .stripTrailing();
    }

    public static String error(Cli cli, String line) {
        return error(cli.parse(words(line)));
    }

    /** The report for a definition that must be refused. */
    public static String faults(String definition) {
        return catchThrowableOfType(DefinitionException.class, () -> Cli.fromText(definition))
                .getMessage();
    }
}
