package io.github.aphelper.internal.support.scope;

import static io.github.aphelper.App.out;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.App;
import io.github.aphelper.Arg;
import io.github.aphelper.Arguments;
import io.github.aphelper.CliTester;
import io.github.aphelper.CommandScope;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.web.context.annotation.RequestScope;

class CommandScopeTest {
    private static final String DEFINITION = """
            meta: {prog: app}
            args:
              url: {long: --url, global: true, default: 'http://a'}
              label: {long: --label, global: true}
            subcommands:
              now: {meta: {function: commands.now}}
              rows: {meta: {function: commands.rows}}
              later: {meta: {function: commands.later}}
              label: {meta: {function: commands.label}}
              idle: {meta: {function: commands.idle}}
            """;

    static class Events extends CopyOnWriteArrayList<String> {}

    @CommandScope
    static class Client implements AutoCloseable {
        private final URI url;
        private final Events events;

        Client(Events events, @Arg("url") URI url) {
            this.url = url;
            this.events = events;
            events.add("open " + url);
        }

        String use() {
            events.add("use " + url);
            return url.toString();
        }

        @Override
        public void close() {
            events.add("close " + url);
        }
    }

    record Label(String text, Arguments all) {}

    @EnableAsync
    static class Beans {
        @Bean
        @CommandScope(proxyMode = ScopedProxyMode.NO)
        Label label(@Arg("label") String text, Arguments all) {
            return new Label(text, all);
        }
    }

    public static class Commands {
        @Autowired
        Client client;

        @Autowired
        ObjectProvider<Label> label;

        public String now() {
            return client.use() + " " + client.use();
        }

        public Stream<String> rows() {
            return Stream.generate(client::use).limit(1);
        }

        @Async
        public void later() throws InterruptedException {
            Thread.sleep(100);
            client.use();
        }

        public String label() {
            return label.getObject().text() + " " + label.getObject().all().getString("url");
        }

        public void idle() {}
    }

    private static ApplicationContextRunner app(String definition) {
        return App.of(definition, Commands.class, Events.class)
                .withConfiguration(AutoConfigurations.of(TaskExecutionAutoConfiguration.class))
                .withUserConfiguration(Client.class, Beans.class);
    }

    @ParameterizedTest
    @CsvSource({"now, 2", "rows, 1", "later, 1"})
    void aBeanLivesForOneRunWithItsRowsAndTasks(String command, int uses) {
        app(DEFINITION).run(context -> {
            for (String url : List.of("http://a", "http://b")) {
                Events events = context.getBean(Events.class);
                events.clear();
                out(CliTester.from(context), command + " --url " + url);
                assertThat(String.join(",", events))
                        .isEqualTo("open " + url + (",use " + url).repeat(uses) + ",close " + url);
            }
        });
    }

    @Test
    void aBeanIsCreatedOnlyWhenItIsUsedAndOnlyInARun() {
        app(DEFINITION).run(context -> {
            out(CliTester.from(context), "idle");
            assertThat(context.getBean(Events.class)).isEmpty();
            assertThatThrownBy(() -> context.getBean(Client.class).use())
                    .hasStackTraceContaining("this thread runs no command");
        });
    }

    @Test
    void aValueStaysText() {
        App.test(app(DEFINITION), cli -> {
            assertThat(out(cli, "label --label '${user.home} #{1+1}'")).isEqualTo("${user.home} #{1+1} http://a");
            assertThat(out(cli, "label")).isEqualTo("null http://a");
        });
    }

    @Test
    void aValueThatDoesNotConvertIsAUsageError() {
        App.test(
                app(DEFINITION),
                cli -> assertThat(App.usageError(cli, "now --url 'a b'")).startsWith("argument --url: "));
    }

    @Test
    void theArgumentsOfABeanAreCheckedAtStartUp() {
        app(DEFINITION.replace("--url", "--uri"))
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasStackTraceContaining(
                                "no command has the argument 'url', which the bean 'commandScopeTest.Client' takes"));
        app(DEFINITION.replace("default: 'http://a'", "action: store_true"))
                .run(context ->
                        assertThat(context).getFailure().hasStackTraceContaining("the values of 'url' can never fit"));
        App.test(
                app(DEFINITION),
                cli -> assertThat(cli.runLine("--aphelper-check --strict").exitCode())
                        .isZero());
    }

    @RequestScope
    static class Counter {
        private int count;

        int next() {
            return ++count;
        }
    }

    public record Counting(Counter counter) {
        public Stream<Integer> count() {
            counter.next();
            return Stream.generate(counter::next).limit(1);
        }
    }

    @Test
    void aRequestScopedBeanLivesAsLongAsTheRun() {
        App.test(
                App.of("meta: {function: counting.count}", Counting.class).withUserConfiguration(Counter.class),
                cli -> {
                    assertThat(out(cli, "")).contains("2");
                    assertThat(out(cli, "")).contains("2");
                });
    }
}
