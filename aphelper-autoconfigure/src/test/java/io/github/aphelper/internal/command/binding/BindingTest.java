package io.github.aphelper.internal.command.binding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.aphelper.App;
import io.github.aphelper.Arg;
import io.github.aphelper.Arguments;
import io.github.aphelper.CliTester;
import io.github.aphelper.Streams;
import jakarta.validation.Validation;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.convert.converter.Converter;

class BindingTest {
    private static final String ARGS = """
            args:
              dry: {long: --dry-run, action: store_true}
              count: {short: -n, long: --count, type: int, default: 1}
              name: {long: --name}
              class: {long: --class}
              level: {long: --level, default: very-high}
              wait: {long: --wait, default: 2s}
              ids: {long: --id, action: append, dest: ids}
              owner: {long: --owner}
              paths: {nargs: '*'}
            """;

    enum Level {
        LOW,
        VERY_HIGH
    }

    record Owner(String login) {}

    record Options(
            boolean dryRun,
            @Arg("class") Optional<String> kind,
            List<Path> paths,
            Level level,
            Amount amount,
            Owner owner) {}

    record Amount(@Max(9) int count, @JsonProperty("ids") List<@Positive Long> numbers) {
        Amount {
            if (count == 7) {
                throw new IllegalArgumentException("seven is unlucky");
            }
        }
    }

    static final class Tag {
        final String text;

        private Tag(String text) {
            this.text = text;
        }

        @JsonCreator
        static Tag parse(String text) {
            return new Tag("#" + text);
        }
    }

    static class Bean {
        public int count;
        private String name = "kept";

        @Arg("class")
        private Tag tag;

        public void setName(String name) {
            this.name = name;
        }
    }

    record Box<T>(T level) {}

    static class Base<T> {
        public T level;
    }

    static class Levelled extends Base<Level> {}

    static class Owners implements Converter<String, Owner> {
        @Override
        public Owner convert(String login) {
            if (login.isEmpty()) {
                throw new IllegalArgumentException("nobody");
            }
            return new Owner(login.toLowerCase(Locale.ROOT));
        }
    }

    static class Commands {
        public String byName(
                boolean dryRun,
                int count,
                Optional<String> name,
                @Arg("class") String kind,
                Level level,
                @Arg("wait") Duration pause,
                long[] ids,
                Set<Path> paths,
                Owner owner) {
            return List.of(
                            dryRun,
                            count,
                            name,
                            String.valueOf(kind),
                            level,
                            pause,
                            Arrays.toString(ids),
                            paths,
                            String.valueOf(owner))
                    .toString();
        }

        public String byRecord(Options options, Arguments arguments) {
            return options + " " + arguments.isGiven("count");
        }

        public String byBean(Bean bean) {
            return bean.count + " " + bean.name + " " + (bean.tag == null ? null : bean.tag.text);
        }

        public String generic(Box<Level> box, Levelled levelled, OptionalInt count) {
            return box.level().name() + " " + levelled.level.name() + " " + count;
        }

        public void fraction(@jakarta.validation.constraints.DecimalMin("0.5") double count) {}

        public void constrained(@Max(5) int count, @Size(min = 2) String name) {}

        public void streams(Streams streams) throws IOException {
            streams.out().println(streams.reader().readLine());
            streams.err().println("terminal: " + streams.isTerminal());
            System.out.println("direct");
        }
    }

    /** The validator logs its version once, and without Boot's logging that would land in a command's output. */
    @BeforeAll
    static void startTheValidator() {
        Validation.buildDefaultValidatorFactory().close();
    }

    @Test
    void bindsParametersByName() {
        test("byName", tester -> {
            assertThat(App.out(tester, ""))
                    .isEqualTo("[false, 1, Optional.empty, null, VERY_HIGH, PT2S, [], [], null]");
            assertThat(
                            App.out(
                                    tester,
                                    "--dry-run -n -5 --name 'a \"b' --class '${x} #{1}' --level low --wait 5m --id 1 --id 2 --owner ADA a,b"))
                    .isEqualTo("[true, -5, Optional[a \"b], ${x} #{1}, LOW, PT5M, [1, 2], [a,b], Owner[login=ada]]");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            byName      | -n 3000000000 | argument -n/--count: invalid int value: '3000000000' (expected -2147483648 to 2147483647)
            byName      | --id 1.5      | argument --id: invalid long value: '1.5' (expected a whole number)
            byName      | --level mid   | argument --level: invalid choice: 'mid' (choose from low, very-high)
            byName      | --owner ''    | argument --owner: invalid Owner value: '' (nobody)
            byRecord    | -n 3000000000 | argument -n/--count: invalid int value: '3000000000' (expected -2147483648 to 2147483647)
            fraction    | -n 0          | argument -n/--count: must be greater than or equal to 0.5
            byRecord    | -n 7          | seven is unlucky
            byRecord    | -n 10         | argument -n/--count: must be less than or equal to 9
            byRecord    | --id -1       | argument --id: must be greater than 0
            constrained | -n 6 --name a | argument --name: size must be between 2 and 2147483647; argument -n/--count: must be less than or equal to 5
            """)
    void aValueThatDoesNotFitIsAUsageErrorThatNamesTheFlag(String function, String line, String message) {
        test(function, tester -> assertThat(App.usageError(tester, line)).isEqualTo(message));
    }

    @Test
    void fillsRecords() {
        test(
                "byRecord",
                tester -> assertThat(App.out(tester, "--class c -n 2 --id 3 --owner B x"))
                        .isEqualTo(
                                "Options[dryRun=false, kind=Optional[c], paths=[x], level=VERY_HIGH, amount=Amount[count=2, numbers=[3]], owner=Owner[login=b]] true"));
    }

    @Test
    void fillsPojosAndLeavesTheirOwnDefaults() {
        test("byBean", tester -> {
            assertThat(App.out(tester, "")).isEqualTo("1 kept null");
            assertThat(App.out(tester, "-n 2 --name x --class y")).isEqualTo("2 x #y");
        });
    }

    @Test
    void resolvesTheTypeVariablesOfMembers() {
        test("generic", tester -> assertThat(App.out(tester, "--level low")).isEqualTo("LOW LOW OptionalInt[1]"));
    }

    @Test
    void handsOverTheStreams() {
        test(
                "streams",
                tester -> assertThat(tester.withStdin("größe\n").run())
                        .isEqualTo(new CliTester.Result(0, "größe\ndirect\n", "terminal: false\n")));
    }

    private static void test(String function, Consumer<CliTester> test) {
        App.test(App.of("meta: {function: " + function + "}\n" + ARGS, Commands.class, Owners.class), test);
    }
}
