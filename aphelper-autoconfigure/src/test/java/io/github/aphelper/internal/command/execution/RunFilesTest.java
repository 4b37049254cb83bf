package io.github.aphelper.internal.command.execution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.App;
import io.github.aphelper.CliRunner;
import io.github.aphelper.CliTester;
import io.github.aphelper.Database;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Async;
import org.springframework.transaction.annotation.Transactional;

/** What becomes of a command's files when its tasks, its input or its disk fail. */
@Timeout(60)
class RunFilesTest {
    private static final String DEFINITION = """
            meta: {prog: app}
            subcommands:
              write: {meta: {function: write}, args: {out: {type: path, atomic: true}}}
              plain: {meta: {function: write}, args: {out: {type: path}}}
              text: {meta: {function: text}, args: {out: {type: path}}}
              path: {meta: {function: path}, args: {out: {type: path, atomic: true}}}
              two: {meta: {function: two}, args: {one: {type: path, atomic: true}, other: {type: path, atomic: true}}}
              scan: {meta: {function: scan}, args: {in: {type: path, allow_dash: true}, out: {type: path, atomic: true}}}
              show: {meta: {function: show}, args: {file: {type: path}}}
            """;

    @TempDir
    Path folder;

    private Path file;
    private Commands commands;
    private CliTester tester;
    private ApplicationContext context;

    /** A folder that has taken the file's place cannot be replaced, just as a mounted file cannot. */
    @Test
    @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
    void anAtomicOutputThatCannotBeReplacedNamesTheCauseAndTheRemedy() {
        App.of(DEFINITION, Commands.class, Store.class, Database.class).run(application -> {
            Path target = folder.resolve("mounted");
            application.getBean(Commands.class).body = out -> {
                out.write('x');
                Files.createDirectories(target.resolve("inside"));
            };
            CliTester cli = CliTester.from(application);
            assertThat(cli.run("write", target.toString()).err())
                    .contains(target + ": cannot replace the file", "mount its folder")
                    .doesNotContain(".tmp");
            // Not even root can create a file beside this one.
            assertThat(cli.run("write", "/proc/self/comm").err())
                    .contains("cannot create a temporary file in /proc/self", "choose a folder that can be written");
        });
    }

    interface Body {
        void accept(OutputStream out) throws Exception;
    }

    public static class Commands {
        Body body;

        @Autowired
        Store store;

        public void write(OutputStream out) throws Exception {
            body.accept(out);
        }

        public void text(Writer out) throws IOException {
            store.moveTo(out);
        }

        public void path(Path out) {}

        public void two(Writer one, OutputStream other) throws IOException {
            one.write("one");
            other.write('2');
        }

        public void scan(InputStream in, Writer out) throws IOException {
            out.write("head");
            new Scanner(in, UTF_8).forEachRemaining(String::length);
        }

        public String show(Path file) throws IOException {
            return Files.readString(file);
        }
    }

    public static class Store {
        @Autowired
        JdbcTemplate jdbc;

        @Async
        public void later(Body body, OutputStream out) throws Exception {
            Thread.sleep(100);
            body.accept(out);
        }

        @Transactional
        public void moveTo(Writer out) throws IOException {
            jdbc.update("delete from rows");
            out.write("rows");
        }

        @Transactional
        public void add() {
            jdbc.update("insert into rows values ('new')");
        }
    }

    @Test
    void aTasksRowsReachTheFileAndALaterWriteFails() {
        test(() -> {
            AtomicReference<OutputStream> kept = new AtomicReference<>();
            assertThat(run("write", out -> {
                        kept.set(out);
                        out.write('a');
                        commands.store.later(same -> same.write('b'), out);
                    }))
                    .isEqualTo(new CliTester.Result(0, "", ""));
            assertThatThrownBy(() -> kept.get().write('c')).hasMessageContaining("written after it had been closed");
            assertThat(file).hasContent("ab");
        });
    }

    @Test
    void aTaskThatFailsWithTheFileKeepsTheOldOne() {
        test(() -> {
            CliTester.Result result = run("write", out -> {
                out.write('a');
                commands.store.later(same -> Integer.parseInt("x"), out);
            });
            assertThat(result.exitCode()).isOne();
            assertThat(result.err())
                    .contains("Store.later failed", file + " is as it was", "had the command's output file");
            assertThat(file).hasContent("old");
        });
    }

    @Test
    void anotherTasksFailureIsOnlyAWarning() {
        test(() -> {
            assertThat(run("write", out -> {
                                out.write('a');
                                commands.store.later(none -> Integer.parseInt("x"), null);
                            })
                            .exitCode())
                    .isZero();
            assertThat(file).hasContent("a");
        });
    }

    @Test
    void aTaskThatWritesToAStreamWhichTheMethodHasClosedFailsTheCommand() {
        test(() -> {
            CliTester.Result result = run("write", out -> {
                try (out) {
                    out.write('a');
                    commands.store.later(same -> new PrintStream(same).print("b"), out);
                }
            });
            assertThat(result.exitCode()).isOne();
            assertThat(result.err()).contains(file + ": the file was written after it had been closed");
            assertThat(file).hasContent("old");
        });
    }

    @Test
    void aScriptsLineWaitsForAnEarlierLineThatStillWritesItsFile() {
        test(() -> {
            commands.body = out -> commands.store.later(same -> same.write('n'), out);
            assertThat(tester.withStdin("write '" + file + "'\nshow '" + file + "'")
                            .run())
                    .isEqualTo(new CliTester.Result(0, "n\n", ""));
        });
    }

    @Test
    void aScriptFailsIfALinesFileFailsAfterThatLineHasReturned() {
        test(() -> {
            commands.body = out -> commands.store.later(same -> Integer.parseInt("x"), out);
            assertThat(tester.withStdin("write '" + file + "'").run().exitCode())
                    .isOne();
        });
    }

    @Test
    void tasksThatTakeTooLongKeepTheOldFile() {
        test(
                () -> {
                    CountDownLatch gate = new CountDownLatch(1);
                    CliTester.Result result = run("write", out -> {
                        out.write('a');
                        commands.store.later(same -> gate.await(), out);
                    });
                    gate.countDown();
                    assertThat(result.exitCode()).isOne();
                    assertThat(result.err()).contains("background tasks did not finish");
                    assertThat(file).hasContent("old");
                },
                "spring.lifecycle.timeout-per-shutdown-phase=200ms");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void rowsAreNotDeletedIfTheirFileCannotBeWritten() {
        test(() -> {
            commands.store.add();
            CliTester.Result result = tester.run("text", "/dev/full");
            assertThat(result.exitCode()).isOne();
            assertThat(result.err())
                    .contains("/dev/full: No space left on device")
                    .doesNotContain("committed");
            assertThat(context.getBean(JdbcTemplate.class).queryForList("select name from rows"))
                    .hasSize(1);
        });
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFailureAfterACommitSaysWhatHadCommitted() {
        test(() -> {
            commands.body = out -> {
                commands.store.add();
                out.write('a');
            };
            CliTester.Result result = tester.run("plain", "/dev/full");
            assertThat(result.exitCode()).isOne();
            assertThat(result.err()).endsWith("app: error: 1 transaction had committed before the command failed\n");
        });
    }

    @Test
    void aCommitOpensNoFileThatWasNotWritten() {
        test(() -> {
            assertThat(run("plain", out -> commands.store.add()).err()).contains("nothing was written");
            assertThat(file).hasContent("old");
        });
    }

    @Test
    void atomicWithoutAStreamParameterDrawsAWarning() {
        test(() -> assertThat(List.of(
                        tester.run("path", file.toString()).err(),
                        tester.run("--aphelper-check").err()))
                .allMatch(text -> text.split("'atomic' needs an OutputStream or a Writer parameter").length == 2));
    }

    @Test
    void aReadErrorThatAScannerHidesKeepsTheOldFile() {
        test(() -> {
            assertThat(tester.run("scan", folder.toString(), file.toString()).exitCode())
                    .isOne();
            InputStream broken = new InputStream() {
                @Override
                public int read() throws IOException {
                    throw new IOException("Input/output error");
                }
            };
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            assertThat(context.getBean(CliRunner.class).run(List.of("scan", "-", file.toString()), broken, err, err))
                    .isOne();
            assertThat(err.toString(UTF_8)).startsWith("app scan: error: standard input: Input/output error");
            assertThat(file).hasContent("old");
        });
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs symbolic links")
    void twoOutputsCannotNameOneNewFileThroughALinkedFolder() {
        test(() -> {
            Path link = Files.createSymbolicLink(folder.resolve("link"), folder);
            assertThat(App.usageError(tester, "two " + folder.resolve("new") + " " + link.resolve("new")))
                    .endsWith("new is named for two outputs");
            assertThat(folder.resolve("new")).doesNotExist();
        });
    }

    private CliTester.Result run(String command, Body body) {
        commands.body = body;
        return tester.run(command, file.toString());
    }

    private void test(org.junit.jupiter.api.function.Executable test, String... properties) {
        App.of(DEFINITION, Commands.class, Store.class)
                .withUserConfiguration(Database.class)
                .withBean(SimpleAsyncTaskExecutor.class)
                .withPropertyValues(properties)
                .run(started -> {
                    file = Files.writeString(folder.resolve("out.txt"), "old");
                    context = started;
                    commands = started.getBean(Commands.class);
                    tester = started.getBean(CliTester.class);
                    test.execute();
                });
    }
}
