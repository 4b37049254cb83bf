package io.github.aphelper.internal.command.execution;

import static io.github.aphelper.App.out;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliRunner;
import io.github.aphelper.CliTester;
import io.github.aphelper.CommandException;
import io.github.aphelper.CommandFilter;
import io.github.aphelper.CommandInterceptor;
import io.github.aphelper.Database;
import io.github.aphelper.ReadsArguments;
import io.github.aphelper.internal.entry.mcp.Session;
import io.github.aphelper.internal.run.Run;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import reactor.core.publisher.Flux;

class CommandFilterTest {
    private static final String DEFINITION = """
            meta: {prog: app, mcp: true}
            args:
              tenant: {long: --tenant, global: true, env: TENANT, mcp: false}
              dry_run: {long: --dry-run, global: true, action: store_true}
            subcommands:
              insert: {meta: {function: rows.insert, effect: write}}
              lazy: {meta: {function: rows.lazy}}
              flux: {meta: {function: rows.flux}}
              fail: {meta: {function: rows.fail}}
              nested: {meta: {function: rows.nested}}
              pick:
                meta: {function: rows.pick, available: rows.whyNot}
                args: {name: {complete: rows.names}}
            """;
    private static final ThreadLocal<String> TENANT = new ThreadLocal<>();

    private final List<String> seen = new CopyOnWriteArrayList<>();

    public static class Rows {
        @Autowired
        JdbcTemplate jdbc;

        @Autowired
        ObjectProvider<CliRunner> runner;

        public Stream<Integer> insert() {
            return Stream.of("a", "b").map(name -> jdbc.update("insert into rows values (?)", name));
        }

        public Stream<String> lazy() {
            return Stream.of("of ").map(text -> text + TENANT.get());
        }

        public Flux<String> flux() {
            return Flux.defer(() -> Flux.just("of " + TENANT.get()));
        }

        public Stream<String> fail() {
            return Stream.generate(() -> {
                throw new IllegalStateException("late");
            });
        }

        public int nested() {
            return runner.getObject().run("lazy").exitCode();
        }

        public void pick(String name) {}

        public List<String> names() {
            return List.of(TENANT.get() + "-1");
        }

        public String whyNot() {
            return TENANT.get() == null ? "no tenant" : null;
        }
    }

    @ReadsArguments("dry_run")
    record DryRun(PlatformTransactionManager manager) implements CommandFilter {
        @Override
        public int filter(Run run) {
            return new TransactionTemplate(manager).execute(transaction -> {
                if (run.arguments().getBoolean("dry_run")) {
                    transaction.setRollbackOnly();
                }
                return run.proceed();
            });
        }
    }

    private ApplicationContextRunner app() {
        return App.of(DEFINITION, Rows.class, Database.class).withBean("tenant", CommandFilter.class, () -> run -> {
            TENANT.set(run.arguments().getString("tenant"));
            try {
                int code = run.proceed();
                seen.add(run.wayIn() + " " + run.command() + " " + run.effect().orElse(null) + " " + code + " "
                        + run.exception().map(Throwable::getMessage).orElse("ok"));
                return code;
            } finally {
                TENANT.remove();
            }
        });
    }

    @Test
    void aTransactionOfAFilterSpansTheRows() {
        app().withBean(DryRun.class).run(context -> {
            CliTester cli = CliTester.from(context);
            JdbcTemplate jdbc = context.getBean(JdbcTemplate.class);
            assertThat(out(cli, "insert --dry-run")).contains("1");
            assertThat(jdbc.queryForList("select name from rows")).isEmpty();
            out(cli, "insert");
            assertThat(jdbc.queryForList("select name from rows")).hasSize(2);
        });
    }

    @Test
    void whatAFilterSetsUpHoldsWhileALazyResultIsRead() {
        App.test(app(), cli -> {
            assertThat(out(cli, "lazy --tenant a")).contains("of a");
            assertThat(out(cli, "flux --tenant b")).contains("of b");
        });
    }

    @Test
    void aFilterSeesTheCommandItsEffectItsCodeAndALateFailure() {
        App.test(app(), cli -> {
            cli.run("insert");
            assertThat(cli.run("fail").err()).isEqualTo("app fail: error: late\n");
            cli.run("nested");
            cli.withStdin("lazy").run();
            cli.run("lazy", "--help");
            cli.run("lazy", "--wrong");
        });
        assertThat(seen)
                .containsExactly(
                        "ONE_SHOT [insert] WRITE 0 ok",
                        "ONE_SHOT [fail] null 1 late",
                        "CODE [lazy] null 0 ok",
                        "ONE_SHOT [nested] null 0 ok",
                        "SHELL [lazy] null 0 ok");
    }

    @Test
    void filtersCoverCompletersAndAvailability() {
        App.test(app(), cli -> {
            assertThat(out(cli, "--aphelper-complete pick --tenant a ''")).contains("a-1");
            assertThat(out(cli.withEnv("TENANT", "b"), "--aphelper-complete pick ''"))
                    .contains("b-1");
            assertThat(seen).containsOnly("COMPLETION [pick] null 0 ok");
            assertThat(cli.runLine("pick x --tenant a").exitCode()).isZero();
            assertThat(cli.runLine("pick x").err()).contains("not available: no tenant");
            assertThat(out(cli, "--aphelper-explain pick x --tenant a")).doesNotContain("unavailable");
        });
    }

    @Test
    void aFilterCanRefuseFailOrChangeTheCode() {
        App.test(
                App.of(DEFINITION, Rows.class, Database.class)
                        .withBean(
                                CommandFilter.class,
                                () -> run -> switch (run.command().get(0)) {
                                    case "insert" -> throw new CommandException("read only", 77);
                                    case "lazy" -> run.proceed() + run.proceed();
                                    default -> run.proceed() + 5;
                                }),
                cli -> {
                    assertThat(cli.run("insert"))
                            .isEqualTo(new CliTester.Result(77, "", "app insert: error: read only\n"));
                    assertThat(cli.run("lazy").err()).contains("can call proceed() only once");
                    assertThat(cli.run("flux").exitCode()).isEqualTo(5);
                });
    }

    @Test
    void theCheckWarnsOfAnOptionUnlessABeanSaysThatItReadsIt() {
        App.test(app().withBean(CommandInterceptor.class, () -> CommandInterceptor.Call::proceed), cli -> {
            CliTester.Result check = cli.runLine("--aphelper-check --strict");
            assertThat(check.exitCode()).isEqualTo(1);
            assertThat(check.out() + check.err()).contains("--dry-run does nothing", "@ReadsArguments(\"dry_run\")");
        });
        App.test(app().withBean(DryRun.class), cli -> {
            CliTester.Result check = cli.runLine("--aphelper-check");
            assertThat(check.out() + check.err()).doesNotContain("--dry-run").contains("--tenant does nothing");
        });
    }

    @Test
    void anAgentNeitherSeesNorSetsAnArgumentAndStaysAnAgent() {
        app().run(context -> {
            try (Session agent = new Session(context).initialize()) {
                assertThat(agent.tools().get("lazy").toString())
                        .contains("dry_run")
                        .doesNotContain("tenant");
                assertThat(Session.text(agent.call("lazy", "{\"tenant\":\"other\"}")))
                        .contains("unknown property 'tenant'");
                agent.call("nested", "{}");
            }
        });
        assertThat(seen).containsExactly("TOOL [lazy] null 0 ok", "TOOL [nested] null 0 ok");
    }
}
