package io.github.aphelper.autoconfigure;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Cli;
import io.github.aphelper.CliRunner;
import io.github.aphelper.CliTester;
import io.github.aphelper.internal.command.binding.BackgroundStarter;
import io.github.aphelper.internal.command.execution.Collaborators;
import io.github.aphelper.internal.command.execution.ContextWarnings;
import io.github.aphelper.internal.command.execution.ExternalCommands;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.ProcessKind;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.outcome.CliAccess;
import io.github.aphelper.internal.entry.config.UnknownProperties;
import io.github.aphelper.internal.entry.launch.DefinitionRunner;
import io.github.aphelper.internal.entry.launch.LaunchPlanner;
import io.github.aphelper.internal.entry.launch.OnDefinitionCondition;
import io.github.aphelper.internal.entry.launch.ReplacesSpringShell;
import io.github.aphelper.internal.entry.launch.StartupCheck;
import io.github.aphelper.internal.entry.springshell.CommandRegistryFactory;
import io.github.aphelper.internal.entry.springshell.DefinitionAwareParser;
import io.github.aphelper.internal.entry.springshell.LazySpringShell;
import io.github.aphelper.internal.entry.springshell.SpringShellCommands;
import io.github.aphelper.internal.run.RunListener;
import io.github.aphelper.internal.support.async.AsyncTasks;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.shell.core.command.CommandParser;
import org.springframework.shell.core.command.CommandRegistry;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** Turns an application that has a definition into a command-line program. */
@AutoConfiguration(beforeName = "org.springframework.shell.core.autoconfigure.SpringShellAutoConfiguration")
@Conditional(OnDefinitionCondition.class)
@EnableConfigurationProperties(AphelperProperties.class)
@Import(RunListenerConfiguration.class)
public final class AphelperAutoConfiguration {
    /** Spring Shell's own runner backs off if a bean of this name exists. */
    private static final String RUNNER = "springShellApplicationRunner";

    private static final String REGISTRY = "org.springframework.shell.core.command.CommandRegistry";

    AphelperAutoConfiguration() {}

    @Bean
    @Conditional(ReplacesSpringShell.class)
    static LazySpringShell aphelperLazySpringShell() {
        return new LazySpringShell();
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    Cli aphelperCli(AphelperProperties properties, ConfigurableApplicationContext context) {
        String location = requireNonNullElse(Settings.text(properties.definition()), "");
        return CliAccess.cli(LaunchPlanner.loadDefinition(location, context));
    }

    /** StartupCheck creates this lazy bean during start-up, unless the application runs as a server. */
    @Bean
    @Lazy
    LineExecutor aphelperExecutor(
            Cli cli,
            AphelperProperties properties,
            ConfigurableApplicationContext context,
            ObjectProvider<RunListener> listeners,
            ObjectProvider<ContextWarnings> warnings,
            ObjectProvider<BackgroundStarter> starters,
            ObjectProvider<ProcessKind.Source> process) {
        Settings settings = Settings.of(properties, context.getEnvironment().getProperty("spring.application.name"));
        Supplier<ExternalCommands> springShell =
                SingletonSupplier.of(() -> ClassUtils.isPresent(REGISTRY, context.getClassLoader())
                        ? SpringShellCommands.of(context)
                        : ExternalCommands.NONE);
        return new LineExecutor(
                CliAccess.program(cli),
                settings,
                context,
                new Collaborators(springShell, listeners, warnings, starters, process));
    }

    @Bean
    @Lazy
    UnknownProperties aphelperUnknownProperties(ConfigurableApplicationContext context) {
        return new UnknownProperties(context.getEnvironment());
    }

    @Bean
    StartupCheck aphelperStartupCheck(ConfigurableApplicationContext context) {
        return new StartupCheck(context);
    }

    @Bean(RUNNER)
    @Conditional(ReplacesSpringShell.class)
    @ConditionalOnMissingBean(name = RUNNER)
    DefinitionRunner aphelperRunner(
            ConfigurableApplicationContext context,
            ObjectProvider<LineExecutor> executor,
            ObjectProvider<AsyncTasks> tasks) {
        return new DefinitionRunner(context, executor, tasks);
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    CliTester cliTester(ApplicationContext context) {
        return CliTester.from(context);
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    CliRunner aphelperCliRunner(ApplicationContext context) {
        return CliRunner.from(context);
    }

    /** The beans that need Spring Shell, which an application may exclude. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = REGISTRY)
    static class SpringShellBeans {
        @Bean
        @Lazy
        @ConditionalOnMissingBean
        @Conditional(ReplacesSpringShell.class)
        CommandRegistry commandRegistry(LineExecutor executor, ConfigurableApplicationContext context) {
            return CommandRegistryFactory.create(executor, context);
        }

        @Bean
        @Lazy
        @ConditionalOnMissingBean
        @Conditional(ReplacesSpringShell.class)
        CommandParser commandParser(CommandRegistry registry) {
            return new DefinitionAwareParser(registry);
        }
    }
}
