package io.github.aphelper.autoconfigure;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Cli;
import io.github.aphelper.CliTester;
import io.github.aphelper.internal.launch.Launch;
import io.github.aphelper.internal.run.Dispatch;
import io.github.aphelper.internal.run.LineExecutor;
import io.github.aphelper.internal.settings.AphelperSettings;
import io.github.aphelper.internal.settings.EnvironmentLookup;
import io.github.aphelper.internal.shell.InteractiveShell;
import io.github.aphelper.internal.shell.Registries;
import io.github.aphelper.internal.shell.SpringShellCommands;
import io.github.aphelper.internal.spring.DefinitionRunner;
import io.github.aphelper.internal.spring.LazySpringShell;
import io.github.aphelper.internal.spring.OnDefinition;
import io.github.aphelper.internal.spring.StartupCheck;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Lazy;
import org.springframework.shell.core.command.CommandRegistry;
import org.springframework.util.function.SingletonSupplier;

/** Turns an application that has a definition into a command-line program. */
@AutoConfiguration(beforeName = "org.springframework.shell.core.autoconfigure.SpringShellAutoConfiguration")
@Conditional(OnDefinition.class)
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
    Cli aphelperCli(ConfigurableApplicationContext context, ObjectProvider<Launch> launch) {
        String location =
                requireNonNullElse(AphelperSettings.definition(new EnvironmentLookup(context.getEnvironment())), "");
        return launch.getIfAvailable(() -> new Launch(new String[0])).load(location, context.getClassLoader());
    }

    @Bean
    Dispatch aphelperDispatch(Cli cli, ConfigurableApplicationContext context) {
        AphelperSettings settings = AphelperSettings.read(new EnvironmentLookup(context.getEnvironment()));
        LineExecutor executor = new LineExecutor(
                cli.program(), settings, context, SingletonSupplier.of(() -> SpringShellCommands.of(context)));
        return new Dispatch(executor, (session, words, host) -> InteractiveShell.open(session, words, host, context));
    }

    @Bean
    StartupCheck aphelperStartupCheck(ConfigurableApplicationContext context) {
        return new StartupCheck(context);
    }

    @Bean(RUNNER)
    @ConditionalOnMissingBean(name = RUNNER)
    DefinitionRunner aphelperRunner(Dispatch dispatch, ObjectProvider<Launch> launch) {
        return new DefinitionRunner(dispatch, launch.getIfAvailable());
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    CommandRegistry commandRegistry(Dispatch dispatch, ConfigurableApplicationContext context) {
        return Registries.create(dispatch.executor(), context);
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    CliTester cliTester(Dispatch dispatch) {
        return new CliTester(dispatch);
    }
}
