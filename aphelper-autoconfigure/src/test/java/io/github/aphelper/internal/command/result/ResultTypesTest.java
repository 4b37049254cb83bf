package io.github.aphelper.internal.command.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliRunner;
import io.github.aphelper.CliTester;
import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.run.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.http.ResponseEntity;
import org.springframework.web.context.request.async.DeferredResult;
import reactor.adapter.JdkFlowAdapter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

class ResultTypesTest {
    public static class Commands {
        volatile Run run;
        final List<String> events = new CopyOnWriteArrayList<>();

        public Object run(String what) {
            return switch (what) {
                case "void" -> Mono.fromRunnable(() -> System.out.println("ran"));
                case "mono" -> Mono.delay(Duration.ofMillis(5)).map(tick -> Map.of("a", 1));
                case "code" -> Mono.just(3);
                case "failing" -> Mono.error(new IOException("no route"));
                case "late" -> Flux.just("a").concatWith(Mono.error(new IOException("cut")));
                case "flux" -> Flux.range(1, 3).publishOn(Schedulers.parallel());
                case "jdk" -> JdkFlowAdapter.publisherToFlowPublisher(Flux.just(1));
                case "stage" -> CompletableFuture.completedStage(Optional.of("staged"));
                case "callable" -> (Callable<String>) () -> "called";
                case "optional-int" -> OptionalInt.of(4);
                case "optional-long" -> OptionalLong.of(4);
                case "empty" -> OptionalDouble.empty();
                case "page" -> new PageImpl<>(List.of("a", "b"), PageRequest.of(0, 2), 9);
                case "iterator" -> List.of(1, 2).iterator();
                case "resource" -> new ByteArrayResource("bytes\n".getBytes(UTF_8));
                case "ok" -> ResponseEntity.ok(7);
                case "missing" -> ResponseEntity.notFound().build();
                case "function" -> (Runnable) () -> {};
                case "endless" -> Flux.generate(sink -> sink.next("y")).doOnCancel(() -> events.add("cancelled"));
                case "elsewhere" ->
                    Flux.<Integer>generate(sink -> {
                                events.add("made");
                                sink.next(1);
                            })
                            .subscribeOn(Schedulers.boundedElastic())
                            .doOnCancel(() -> events.add("cancelled"));
                default ->
                    Mono.never()
                            .doOnSubscribe(any -> {
                                run = CurrentRun.get();
                                events.add("begun");
                            })
                            .doOnCancel(() -> events.add("cancelled"));
            };
        }
    }

    public static class Web {
        public Mono<DeferredResult<String>> run(String what) {
            return Mono.empty();
        }
    }

    private static final String DEFINITION = "meta: {function: run}\nargs: {what: {}}";

    private final ApplicationContextRunner app = App.of(DEFINITION, Commands.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            void          | 0 | ran | ~~
            mono          | 0 | {"a":1} | ~~
            code          | 3 | ~~ | ~~
            failing       | 1 | ~~ | cli: error: no route
            late          | 1 | ["a" | cli: error: cut
            flux          | 0 | [1,2,3] | ~~
            jdk           | 0 | [1] | ~~
            stage         | 0 | staged | ~~
            callable      | 0 | called | ~~
            optional-int  | 4 | ~~ | ~~
            optional-long | 0 | 4 | ~~
            empty         | 0 | ~~ | ~~
            page          | 0 | ["a","b"] | ~~
            iterator      | 0 | [1,2] | ~~
            resource      | 0 | bytes | ~~
            ok            | 0 | 7 | ~~
            missing       | 1 | ~~ | cli: error: 404 NOT_FOUND
            function      | 1 | ~~ | cli: error: the result cannot be printed: it is a function, which nothing would call
            """)
    void awaitsAndUnwraps(String what, int code, String out, String err) {
        App.test(app, tester -> {
            CliTester.Result result = tester.run(what);
            assertThat(List.of(
                            result.exitCode(),
                            result.out().strip(),
                            result.err().strip()))
                    .containsExactly(code, out, err);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"endless", "elsewhere"})
    void aClosedPipeCancelsASourceThatWasNeverFarAhead(String what) {
        app.run(context -> {
            OutputStream head = new OutputStream() {
                private int left = 100;

                @Override
                public void write(int b) throws IOException {
                    if (left-- <= 0) {
                        throw new IOException("Broken pipe");
                    }
                }
            };
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            assertThat(context.getBean(CliRunner.class).run(List.of(what), InputStream.nullInputStream(), head, err))
                    .isEqualTo(141);
            assertThat(err.size()).isZero();
            assertThat(context.getBean(Commands.class).events)
                    .contains("cancelled")
                    .hasSizeLessThan(400);
        });
    }

    @Test
    void aSignalCancelsQuietly() {
        app.run(context -> {
            List<String> events = context.getBean(Commands.class).events;
            FutureTask<CliTester.Result> run =
                    new FutureTask<>(() -> context.getBean(CliTester.class).run("never"));
            Thread command = new Thread(run);
            command.start();
            Awaitility.await().until(() -> events.contains("begun"));
            context.getBean(Commands.class).run.cancel("interrupted");
            assertThat(run.get()).isEqualTo(new CliTester.Result(130, "", ""));
            assertThat(events).containsExactly("begun", "cancelled");
        });
    }

    @Test
    void aResultThatNeedsAnHttpResponseIsRefusedAtStartUp() {
        App.of(DEFINITION, Web.class)
                .run(context -> assertThat(context.getStartupFailure())
                        .hasStackTraceContaining(
                                "the result of Web.run cannot be printed: a DeferredResult needs an HTTP response"));
    }
}
