package io.github.aphelper.internal.support.lock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.aphelper.App;
import io.github.aphelper.CliRunner;
import io.github.aphelper.CliTester;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.ReentrantLock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.Mockito;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.integration.support.locks.DefaultLockRegistry;
import org.springframework.integration.support.locks.RenewableLockRegistry;

/** Locks within one process, as attached calls and a resident meet them. LockIT has several processes. */
class RunLocksTest {
    private static final String DEFINITION = """
            meta: {prog: app}
            subcommands:
              sync: {meta: {function: nest, lock: true}, args: {line: {nargs: '*'}}}
              other: {meta: {function: nest, lock: true}, args: {line: {nargs: '*'}}}
              free: {meta: {function: nest}, args: {line: {nargs: '*'}}}
              fail: {meta: {function: fail, lock: true}}
              call: {meta: {function: call, lock: true}, args: {line: {nargs: '*'}}}
              db:
                meta: {lock: true}
                subcommands:
                  dump: {meta: {function: nest}, args: {line: {nargs: '*'}}}
                  load: {meta: {function: nest}, args: {line: {nargs: '*'}}}
                  call: {meta: {function: call}, args: {line: {nargs: '*'}}}
            """;

    private final String home = System.getProperty("user.home");
    private final ApplicationContextRunner app = App.of(DEFINITION, Commands.class);

    public record Commands(ApplicationContext context) {
        /** Runs another line while this one is running, as another caller would. */
        public String nest(List<String> line) {
            return CompletableFuture.supplyAsync(
                            () -> call(line), work -> new Thread(null, work, "other", 0, false).start())
                    .join();
        }

        /** Runs another line as a part of this one. */
        public String call(List<String> line) {
            CliRunner.Result inner =
                    line.isEmpty() ? null : CliRunner.from(context).run(line.toArray(String[]::new));
            return inner == null ? "ran" : inner.exitCode() + " " + inner.err() + inner.out();
        }

        public void fail() {
            throw new IllegalStateException("failed");
        }
    }

    @BeforeEach
    void useTemporaryHome(@TempDir Path folder) {
        System.setProperty("user.home", folder.toString());
    }

    @AfterEach
    void restoreHome() {
        System.setProperty("user.home", home);
    }

    @ParameterizedTest
    @CsvSource({
        "sync sync, app sync",
        "db dump db load, app db",
        "sync other,",
        "free free,",
        "sync free,",
        "call call,",
        "db call db call db load,",
        "db call db dump db load, app db"
    })
    void oneRunAtATimeHoldsALock(String line, String busy) {
        App.test(app, tester -> {
            for (int run = 0; run < 2; run++) {
                assertThat(App.out(tester, line))
                        .contains(
                                busy == null
                                        ? "0 ran"
                                        : "75 app: error: '" + busy
                                                + "' is running already; its lock is held by process "
                                                + ProcessHandle.current().pid() + ", since 2");
            }
        });
    }

    /** Two releases of a program exclude each other only if they lock the same file. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void theLockFileHasItsReleasedName() {
        App.test(app, tester -> assertThat(App.out(tester, "db dump")).isEqualTo("ran"));
        assertThat(Path.of(System.getProperty("user.home"), ".local/state/aphelper-locks/app_db-7ae7d538.lock"))
                .exists();
    }

    @Test
    void aFailureFreesTheLock() {
        App.test(
                app,
                tester -> assertThat(List.of(
                                tester.run("fail").exitCode(),
                                tester.run("fail").exitCode()))
                        .containsOnly(1));
    }

    @Test
    void aRegistrysLockCountsToo() {
        DefaultLockRegistry registry = new DefaultLockRegistry();
        App.test(
                app.withBean("locks", DefaultLockRegistry.class, () -> registry)
                        .withPropertyValues("aphelper.lock.registry=locks"),
                tester -> {
                    assertThat(App.out(tester, "sync")).isEqualTo("ran");
                    assertThat(registry.obtain("app sync").tryLock()).isTrue();
                    CliTester.Result refused = tester.run("sync");
                    assertThat(refused.exitCode()).isEqualTo(75);
                    assertThat(refused.err()).contains("the registry 'locks'");
                    registry.obtain("app sync").unlock();
                    assertThat(App.out(tester, "sync")).isEqualTo("ran");
                });
    }

    /** A full connection pool makes a renewal wait, and not fail. */
    @Test
    void aRenewalThatDoesNotReturnDrawsAWarning() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        RenewableLockRegistry<?> registry = Mockito.mock(RenewableLockRegistry.class);
        Mockito.doReturn(new ReentrantLock()).when(registry).obtain("app idle");
        Mockito.doAnswer(renewal -> await().until(err::size, size -> size > 0))
                .when(registry)
                .renewLock("app idle");
        App.of("meta: {prog: app}\nsubcommands: {idle: {meta: {function: idle.call, lock: true}}}")
                .withBean("idle", Callable.class, () -> () -> await().until(err::size, size -> size > 0) > 0)
                .withBean("locks", RenewableLockRegistry.class, () -> registry)
                .withPropertyValues("aphelper.lock.registry=locks")
                .run(context -> context.getBean(CliRunner.class)
                        .run(List.of("idle"), InputStream.nullInputStream(), OutputStream.nullOutputStream(), err));
        assertThat(err.toString(UTF_8))
                .startsWith(
                        "app: warning: the lock 'app idle' could not be renewed, so another run may start: the registry has not answered");
    }

    @ParameterizedTest
    @ValueSource(strings = {"missing", "commands"})
    void aCommandNeverRunsWithoutTheRegistryThatIsNamed(String name) {
        App.test(app.withPropertyValues("aphelper.lock.registry=" + name), tester -> {
            CliTester.Result result = tester.run("sync");
            assertThat(result).isEqualTo(new CliTester.Result(1, "", result.err()));
            assertThat(List.of(result.err(), tester.run("--aphelper-check").err()))
                    .allMatch(text -> text.contains("no LockRegistry bean named '" + name + "'"));
        });
    }
}
