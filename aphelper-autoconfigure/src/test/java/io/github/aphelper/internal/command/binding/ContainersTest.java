package io.github.aphelper.internal.command.binding;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.Arg;
import io.github.aphelper.CliTester;
import java.util.ArrayList;
import java.util.Deque;
import java.util.concurrent.BlockingQueue;
import org.junit.jupiter.api.Test;

class ContainersTest {
    public static class Tags extends ArrayList<String> {
        public Tags(String first) {
            add(first);
        }
    }

    public static class Commands {
        public String jdk(
                @Arg("words") Deque<String> deque,
                @Arg("words") BlockingQueue<String> queue,
                @Arg("words") java.util.concurrent.ArrayBlockingQueue<String> bounded,
                @Arg("words") java.util.NavigableSet<String> sorted,
                @Arg("pairs") java.util.concurrent.ConcurrentMap<String, String> pairs) {
            return deque + " " + queue + " " + bounded + " " + sorted + " " + pairs;
        }

        public void own(Tags words) {}
    }

    @Test
    void theCollectionsOfTheJdkWork() {
        App.test(
                App.of(
                        "meta: {function: jdk}\nargs: {words: {nargs: '*'}, pairs: {short: -p, dest: pairs, type: key_value}}",
                        Commands.class),
                cli -> assertThat(App.out(cli, "b a -p k=v")).isEqualTo("[b, a] [b, a] [b, a] [a, b] {k=v}"));
    }

    @Test
    void theCheckWarnsOfACollectionThatCannotBeCreated() {
        App.test(App.of("meta: {function: own}\nargs: {words: {nargs: '*'}}", Commands.class), cli -> {
            CliTester.Result check = cli.runLine("--aphelper-check --strict");
            assertThat(check.exitCode()).isEqualTo(1);
            assertThat(check.out() + check.err()).contains("cannot create a Tags");
        });
    }
}
