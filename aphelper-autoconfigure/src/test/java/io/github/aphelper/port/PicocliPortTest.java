package io.github.aphelper.port;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.Lines;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Holds a definition to the picocli program that it was ported from. */
class PicocliPortTest {
    private static final Pattern USAGE = Pattern.compile("(?i)usage: (notes(?: [a-z]+)?)");

    private final Random random = new Random(26);

    @Test
    void aThousandLinesGiveTheSameValuesOrTheSameRefusal() {
        Notes theirs = new Notes();
        Map<String, Integer> kinds = new TreeMap<>();
        App.test(PortingKeysTest.notes(), cli -> {
            for (int i = 0; i < 1000; i++) {
                String[] words = Lines.words(line()).toArray(String[]::new);
                StringWriter out = new StringWriter();
                CommandLine picocli = PicocliNotes.of(theirs)
                        .setOut(new PrintWriter(out, true))
                        .setErr(new PrintWriter(new StringWriter()));
                String expected = summary(picocli.execute(words), out.toString());
                CliTester.Result ours = cli.run(words);
                assertThat(summary(ours.exitCode(), ours.out()))
                        .as("%s: %s", List.of(words), ours.err())
                        .isEqualTo(expected);
                kinds.merge(expected.split(" ")[0], 1, Integer::sum);
            }
        });
        assertThat(kinds)
                .containsOnlyKeys("add", "list", "connected:", "sync", "help", "exit-1", "exit-2")
                .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(15));
    }

    /** The two lay help out differently, so only the command that it is for counts. */
    private static String summary(int code, String out) {
        Matcher usage = USAGE.matcher(out);
        return code != 0 ? "exit-" + code : usage.lookingAt() ? "help " + usage.group(1) : out.strip();
    }

    private String line() {
        String settings = maybe(one("-DskipTests", "-D a=1", "-Da=b=c -D b", "-Dempty=", "-Da=1 -Da"));
        return switch (random.nextInt(10)) {
            case 0 -> one("help", "help add", "help list", "help sync", "help nope", "list --help", "-h", "nope", "");
            case 1 -> one("connect", "sync", "sync", "sync now");
            case 2, 3, 4, 5 ->
                settings + " add "
                        + shuffled(
                                one(
                                        "milk",
                                        "'two words'",
                                        "--text bread",
                                        "--text=a=b",
                                        "milk --text bread",
                                        "",
                                        "milk eggs"),
                                maybe(one("-p ", "-p", "--priority ", "--priority=")
                                        + one(
                                                "low",
                                                "LOW",
                                                "very-high",
                                                "VERY_HIGH",
                                                "Very_High",
                                                "VERY-HIGH",
                                                "high")),
                                maybe(maybe(one("-p normal", "--urgent", "--prio=low", "-Dlate"))));
            default ->
                settings + " list "
                        + shuffled(
                                maybe(one("work", "never", "work", "work home")),
                                maybe(one("--color", "--color", "--color=never", "--color=work", "--col=never")),
                                maybe(one("--format ", "--format=") + one("json", "JSON", "Text", "jSoN", "xml")),
                                maybe(one("--limit 5", "--limit=0", "--limit -1", "--limit 5", "--limit five")),
                                maybe(maybe(one("--offset 0", "--offset=20"))));
        };
    }

    private String one(String... options) {
        return options[random.nextInt(options.length)];
    }

    private String maybe(String words) {
        return random.nextBoolean() ? words : "";
    }

    private String shuffled(String... parts) {
        List<String> all = Arrays.asList(parts);
        Collections.shuffle(all, random);
        return String.join(" ", all);
    }
}
