package io.github.aphelper.internal.entry.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;
import io.github.aphelper.App;
import io.github.aphelper.Arguments;
import io.github.aphelper.Progress;
import io.github.aphelper.Prompter;
import io.github.aphelper.UsageException;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import tools.jackson.databind.JsonNode;

class ToolServerTest {
    public static class Plain {
        public int id = 1;
    }

    public static class Odd extends Plain {
        @JsonValue
        public String text() {
            return "odd";
        }
    }

    public static class Loop {
        public List<Loop> next = List.of(this);
    }

    record Raw(@JsonRawValue String json) {}

    record Large(String text) {}

    static class Commands {
        final CountDownLatch ended = new CountDownLatch(1);

        public Map<String, Object> show(Arguments arguments) {
            Map<String, Object> given = new TreeMap<>(arguments.asMap());
            given.keySet().removeIf(dest -> !arguments.isGiven(dest));
            return given;
        }

        public void typed(int top, DayOfWeek day) {
            throw new UsageException("--top must be even");
        }

        public Plain odd() {
            return new Odd();
        }

        public Loop loop() {
            return new Loop();
        }

        public Raw raw() {
            return new Raw("{oops");
        }

        public Large large() {
            return new Large("x".repeat(300_000));
        }

        public void ask(Prompter prompter, Progress progress) {
            try {
                prompter.confirm("Sure?");
            } finally {
                progress.start("after the end", 1);
                ended.countDown();
            }
        }
    }

    private final ApplicationContextRunner app = App.of("""
        meta: {prog: app, mcp: true}
        subcommands:
          show:
            meta: {function: show, effect: write, requires: {all: {NOT: [owner]}, cache: {AND: [i], message: --no-cache or -i is needed}}}
            args:
              owner: {long: --by-user, dest: owner, help: 'whose, unless `--all` is given'}
              all: {long: --all, action: store_true}
              cache: {long: --no-cache, dest: cache, action: store_false, help: skip the cache}
              i: {short: -i, type: int, default: 1}
              real: {long: --real, type: float, max: inf, default: inf}
              v: {short: -v, action: count}
              tags: {long: --tags, split: ','}
              json: {long: --json, action: store_true, exclusive_group: format}
              csv: {long: --as-csv, dest: csv, action: store_true, exclusive_group: format}
              a: {long: --a, dest: gr\u00f6\u00dfe}
              b: {long: --b, dest: c++}
              c: {long: --c, dest: input file}
              d: {long: --d, dest: input_file}
          typed: {meta: {function: typed}, args: {top: {short: -n, long: --top, type: int}, day: {metavar: DAY}}}
          odd: {meta: {function: odd}}
          loop: {meta: {function: loop}}
          raw: {meta: {function: raw}}
          large: {meta: {function: large}}
          ask: {meta: {function: ask}}
          live: {meta: {function: odd, attach: required}}
        """, Commands.class);

    private interface Conversation {
        void have(Session session) throws Exception;
    }

    private void talk(Conversation conversation) {
        app.run(context -> {
            try (Session session = new Session(context)) {
                conversation.have(session);
            }
        });
    }

    @Test
    void theListNamesPropertiesAndNoFlag() {
        talk(session -> {
            JsonNode tool = session.initialize().tools().get("show");
            JsonNode properties = tool.at("/inputSchema/properties");
            assertThat(tool.get("description").asString().lines())
                    .containsExactly(
                            "'all' cannot be used with 'owner'",
                            "'cache' requires 'i'",
                            "at most one of these may be used: 'json', 'csv'");
            assertThat(properties.at("/owner/description").asString()).isEqualTo("whose, unless 'all' is given");
            assertThat(properties.at("/cache/description").asString())
                    .isEqualTo("false means: skip the cache; true means the opposite");
            assertThat(properties.propertyNames()).contains("grosse", "c__", "input_file_2", "input_file");
            assertThat(properties.get("real").has("maximum")).isFalse();
            assertThat(tool.toString()).doesNotContain("--");
            assertThat(tool.get("annotations")).hasToString("{\"readOnlyHint\":false}");
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        show  | {"i": 5.0, "v": 1e1}             | {"i":5,"v":10}
        show  | {"tags": ["a,b", ""]}            | {"tags":["a,b",""]}
        show  | {"grosse": "a", "c++": "b"}      | {"c++":"b","gr\u00f6\u00dfe":"a"}
        show  | {"c__": "a", "c++": "b"}         | app show: error: property 'c__': it is given twice
        show  | {"v": -1}                        | app show: error: property 'v': '-1' is less than the minimum of 0exit code 2
        show  | {"i": "5"}                       | app show: error: property 'i': expected an integer, and found "5"
        show  | {"i": null}                      | app show: error: property 'i': null is not allowed; leave the property out
        show  | {"all": true, "owner": "--all"}  | app show: error: 'all' cannot be used with 'owner'exit code 2
        show  | {"i": 0}                         | app show: error: 'cache' = false or 'i' is neededexit code 2
        show  | {"json": true, "csv": true}      | app show: error: property 'csv': not allowed with property 'json'exit code 2
        typed | {"top": 1, "dya": "x"}           | app typed: error: unknown property 'dya' (choose from top, day)
        typed | {"top": 1}                       | app typed: error: the following properties are required: day
        typed | {"top": 1, "day": "monday"}      | app typed: error: 'top' must be evenexit code 2
        typed | {"top": 1, "day": "--top"}       | app typed: error: property 'day': invalid choice: '--top' (choose from monday, tuesday, wednesday, thursday, friday, saturday, sunday)exit code 2
        """)
    void valuesAreReadAsTheSchemaSaysAndErrorsNameProperties(String tool, String arguments, String text) {
        talk(session -> {
            JsonNode result = session.initialize().call(tool, arguments);
            assertThat(Session.text(result).replace("\n", "")).isEqualTo(text);
            assertThat(result.get("isError").asBoolean()).isEqualTo(text.contains("error"));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        odd   | {"unexpected_result":"odd"}                 | odd
        raw   | {"unexpected_result":"{\\"json\\":{oops}\\n"} | {oops}
        loop  | {}                                          | the command succeeded, but its result cannot be written: the result has a cycle
        large | {"truncated":true}                          | [cut after 262144 bytes
        """)
    void aCommandThatHasRunIsNeverAnError(String tool, String structured, String text) {
        talk(session -> {
            JsonNode result = session.initialize().call(tool, "{}");
            assertThat(result.get("isError").asBoolean()).isFalse();
            assertThat(result.get("structuredContent")).hasToString(structured);
            assertThat(Session.text(result)).contains(text);
        });
    }

    @Test
    void aFaultyMessageCostsThatMessageAlone() {
        talk(session -> {
            assertThat(session.send(new byte[] {0, (byte) 0xFF, '\n'}).next())
                    .hasToString(
                            "{\"jsonrpc\":\"2.0\",\"error\":{\"code\":-32700,\"message\":\"the message is not valid UTF-8\"}}");
            assertThat(session.ask("ping", "{}").get("result")).hasToString("{}");
            assertThat(session.ask("tools/list", "{}").at("/error/message").asString())
                    .isEqualTo("send initialize first");
            assertThat(session.ask("server/discover", "{}").at("/error/code").asInt())
                    .isEqualTo(-32601);
            session.initialize();
            JsonNode latin = session.send("{\"method\":\"ping\",\"params\":{\"a\":\"\u00e9\"},\"id\":\"x\"}\n"
                            .getBytes(StandardCharsets.ISO_8859_1))
                    .next();
            assertThat(latin.get("id").asString()).isEqualTo("x");
            JsonNode huge = session.ask("ping", "{\"a\":\"" + "x".repeat(17 << 20) + "\"}");
            assertThat(huge.at("/error/message").asString()).isEqualTo("the message is longer than 16 MiB");
            assertThat(huge.has("id")).isTrue();
            for (String line :
                    List.of("not json", "[]", "null", "{\"method\":\"ping\",\"id\":null}", "[".repeat(100_000))) {
                assertThat(session.send(line).next().propertyNames()).containsExactly("jsonrpc", "error");
            }
            assertThat(session.tools()).containsKey("show");
        });
    }

    @Test
    void cancellingEndsTheQuestionAndTheProgress() {
        app.run(context -> {
            try (Session session = new Session(context).initialize()) {
                JsonNode question = session.send("""
                        {"jsonrpc":"2.0","id":77,"method":"tools/call","params":{"name":"ask","_meta":{"progressToken":1}}}""").next();
                JsonNode withdrawal = session.send("""
                        {"jsonrpc":"2.0","method":"notifications/cancelled","params":{"requestId":77}}""").next();
                assertThat(withdrawal.get("method").asString()).isEqualTo("notifications/cancelled");
                assertThat(withdrawal.at("/params/requestId")).isEqualTo(question.get("id"));
                context.getBean(Commands.class).ended.await();
                assertThat(session.ask("ping", "{}").propertyNames()).contains("result");
            }
        });
    }

    @Test
    void aCommandThatNeedsTheLiveApplicationIsNoTool() {
        talk(session ->
                assertThat(session.initialize().tools()).containsKey("odd").doesNotContainKey("live"));
    }
}
