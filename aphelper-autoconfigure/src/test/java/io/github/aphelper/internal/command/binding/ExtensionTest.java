package io.github.aphelper.internal.command.binding;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.ArgumentAction;
import io.github.aphelper.Arguments;
import io.github.aphelper.CliTester;
import io.github.aphelper.CommandInterceptor;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.core.convert.converter.Converter;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.AbstractPlatformTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;
import org.springframework.transaction.support.TransactionSynchronizationManager;

class ExtensionTest {
    static class Commands {
        @Transactional
        public String save(String name) {
            return name + " in a transaction: " + TransactionSynchronizationManager.isActualTransactionActive();
        }

        public String show(Arguments arguments) {
            return arguments.toString();
        }

        public String plain(Path path) {
            return path.toString();
        }
    }

    static class Transactions extends AbstractPlatformTransactionManager {
        @Override
        protected Object doGetTransaction() {
            return this;
        }

        @Override
        protected void doBegin(Object transaction, TransactionDefinition definition) {}

        @Override
        protected void doCommit(DefaultTransactionStatus status) {}

        @Override
        protected void doRollback(DefaultTransactionStatus status) {}
    }

    @Configuration(proxyBeanMethods = false)
    @EnableTransactionManagement
    static class Proxies {}

    @Configuration(proxyBeanMethods = false)
    static class Customs {
        @Bean
        Converter<String, Path> underHome() {
            return word -> {
                if (word.startsWith("/")) {
                    throw new IllegalArgumentException("must be relative");
                }
                return Path.of("home", word);
            };
        }

        @Bean
        ArgumentAction sorted() {
            return (current, value, flag) -> {
                ((List<?>) value).sort(null);
                return value;
            };
        }

        @Bean
        ArgumentAction sum() {
            return (current, value, flag) -> (Long) current + (flag.equals("--minus") ? -1 : 1) * (Long) value;
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Interceptors {
        @Bean
        @Order(2)
        CommandInterceptor inner() {
            return call -> call.method().getName() + call.command() + "(" + call.proceed() + ")";
        }

        @Bean
        @Order(1)
        CommandInterceptor outer() {
            return call -> call.arguments().getBoolean("skip") ? 9 : "<" + call.proceed() + ">";
        }
    }

    @Test
    void callsThroughTheProxy() {
        App.test(
                App.of("meta: {function: commands.save}\nargs: {name: {}}", Commands.class, Transactions.class)
                        .withUserConfiguration(Proxies.class),
                tester -> assertThat(App.out(tester, "x")).isEqualTo("x in a transaction: true"));
    }

    @Test
    void interceptorsWrapEveryCommandInOrder() {
        String definition =
                "meta: {}\nargs: {skip: {long: --skip, action: store_true}}\nsubcommands: {a: {meta: {function: show}}}";
        App.test(App.of(definition, Commands.class).withUserConfiguration(Interceptors.class), tester -> {
            assertThat(App.out(tester, "a")).isEqualTo("<show[a]({skip=false})>");
            assertThat(tester.run("--skip", "a")).isEqualTo(new CliTester.Result(9, "", ""));
        });
    }

    @Test
    void beansServeAsTypesAndActionsOnlyWhereTheyAreNamed() {
        String definition = """
                meta: {function: show}
                args:
                  in: {long: --in, type: 'bean:underHome'}
                  total: {long: --plus, flags: [--minus], type: int, default: 10, action: 'bean:sum'}
                subcommands: {plain: {meta: {function: plain}, args: {path: {}}}}
                """;
        App.test(App.of(definition, Commands.class).withUserConfiguration(Customs.class), tester -> {
            assertThat(App.out(tester, "--in a --plus 5 --minus 2"))
                    .isEqualTo("{in=" + Path.of("home", "a") + ", plus=13}");
            assertThat(App.usageError(tester, "--in /a"))
                    .isEqualTo("argument --in: invalid underHome value: '/a' (must be relative)");
            assertThat(App.out(tester, "plain a")).isEqualTo("a");
        });
    }

    @Test
    void aCustomActionMayChangeTheListThatItGets() {
        App.test(
                App.of("meta: {function: show}\nargs: {all: {nargs: +, action: 'bean:sorted'}}", Commands.class)
                        .withUserConfiguration(Customs.class),
                tester -> assertThat(App.out(tester, "b c a")).isEqualTo("{all=[a, b, c]}"));
    }

    @Test
    void aConverterBeanGoesBeforeTheBuiltInConversion() {
        App.test(
                App.of("meta: {function: plain}\nargs: {path: {}}", Commands.class)
                        .withUserConfiguration(Customs.class),
                tester -> assertThat(App.out(tester, "a"))
                        .isEqualTo(Path.of("home", "a").toString()));
    }

    @Test
    void readsSpringProperties() {
        String definition =
                "meta: {function: show}\nargs: {a: {short: -a, property: app.a, env: A}, b: {short: -b, nargs: +, property: app.b}}";
        App.test(
                App.of(definition, Commands.class).withPropertyValues("app.a=1", "app.b[0]=x", "app.b[1]=y"),
                tester -> {
                    assertThat(App.out(tester, "")).isEqualTo("{a=1, b=[x, y]}");
                    assertThat(App.out(tester.withEnv("A", "2"), "")).isEqualTo("{a=2, b=[x, y]}");
                });
    }
}
