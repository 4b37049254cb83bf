package io.github.aphelper.autoconfigure;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Cli;
import io.github.aphelper.CliTester;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.outcome.CliAccess;
import io.github.aphelper.internal.entry.boot.DefinitionRunner;
import io.github.aphelper.internal.entry.boot.Launch;
import io.github.aphelper.internal.entry.boot.OnDefinitionCondition;
import io.github.aphelper.internal.entry.boot.StartupCheck;
import io.github.aphelper.internal.entry.springshell.CommandRegistryFactory;
import io.github.aphelper.internal.entry.springshell.LazySpringShell;
import io.github.aphelper.internal.entry.springshell.SpringShellCommands;
import io.github.aphelper.internal.terminal.SystemStreams;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.task.TaskDecorator;
import org.springframework.shell.core.command.CommandRegistry;
import org.springframework.util.function.SingletonSupplier;

/** Turns an application that has a definition into a command-line program. */
@AutoConfiguration(beforeName = "org.springframework.shell.core.autoconfigure.SpringShellAutoConfiguration")
@Conditional(OnDefinitionCondition.class)
@EnableConfigurationProperties(AphelperProperties.class)
public final class AphelperAutoConfiguration {
    /** Spring Shell's own runner steps aside for a bean of this name. */
    private static final String RUNNER = "springShellApplicationRunner";

    AphelperAutoConfiguration() {}

    @Bean
    static LazySpringShell aphelperLazySpringShell() {
        return new LazySpringShell();
    }

    @Bean
    @ConditionalOnMissingBean
    Cli aphelperCli(
            AphelperProperties properties, ConfigurableApplicationContext context, ObjectProvider<Launch> launch) {
        String location = requireNonNullElse(Settings.text(properties.definition()), "");
        return CliAccess.cli(
                launch.getIfAvailable(() -> new Launch(new String[0])).load(location, context.getClassLoader()));
    }

    @Bean
    LineExecutor aphelperExecutor(Cli cli, AphelperProperties properties, ConfigurableApplicationContext context) {
        Settings settings = Settings.of(properties, context.getEnvironment().getProperty("spring.application.name"));
        return new LineExecutor(
                CliAccess.program(cli), settings, context, SingletonSupplier.of(() -> SpringShellCommands.of(context)));
    }

    /** Boot's executors apply this, so that what an {@code @Async} method prints reaches the command's caller. */
    @Bean
    @Fallback
    TaskDecorator aphelperTaskDecorator() {
        return SystemStreams::forCurrentCaller;
    }

    @Bean
    StartupCheck aphelperStartupCheck(ConfigurableApplicationContext context) {
        return new StartupCheck(context);
    }

    @Bean(RUNNER)
    @ConditionalOnMissingBean(name = RUNNER)
    DefinitionRunner aphelperRunner(ConfigurableApplicationContext context) {
        return new DefinitionRunner(context);
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    CommandRegistry commandRegistry(LineExecutor executor, ConfigurableApplicationContext context) {
        return CommandRegistryFactory.create(executor, context);
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    CliTester cliTester(ApplicationContext context) {
        return CliTester.from(context);
    }
}
