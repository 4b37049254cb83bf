package io.github.aphelper;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.autoconfigure.AphelperAutoConfiguration;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.util.StringUtils;

/** An application context around a definition and some beans. */
public final class App {
    private App() {}

    public static ApplicationContextRunner of(String definition, Class<?>... beans) {
        ApplicationContextRunner runner = new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(AphelperAutoConfiguration.class))
                .withBean(Cli.class, () -> Cli.fromText(definition));
        for (Class<?> bean : beans) {
            runner = runner.withBean(StringUtils.uncapitalize(bean.getSimpleName()), bean);
        }
        return runner;
    }

    public static ApplicationContextRunner of(Path definition) {
        return new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(AphelperAutoConfiguration.class))
                .withPropertyValues("aphelper.definition=" + definition);
    }

    public static void test(ApplicationContextRunner runner, Consumer<CliTester> test) {
        runner.run(context -> test.accept(context.getBean(CliTester.class)));
    }

    /** The output of a line that must succeed without a word on standard error. */
    public static String out(CliTester tester, String line) {
        CliTester.Result result = tester.runLine(line);
        assertThat(result.err()).isEmpty();
        assertThat(result.exitCode()).isZero();
        return result.out().stripTrailing();
    }

    public static String usageError(CliTester tester, String line) {
        CliTester.Result result = tester.runLine(line);
        assertThat(result.err()).startsWith("usage: ");
        return Lines.error(new Outcome.Exit(result.exitCode(), result.out(), result.err()));
    }
}
