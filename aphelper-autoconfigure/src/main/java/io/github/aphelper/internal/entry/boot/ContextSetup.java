package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.terminal.SystemStreams;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultSingletonBeanRegistry;
import org.springframework.context.ConfigurableApplicationContext;

/** Finishes the decision of {@link EnvironmentSetup} once the bean definitions show whether the starter is active. */
final class ContextSetup implements BeanFactoryPostProcessor {
    private final Launch launch;
    private final EnvironmentSetup environment;
    private final ConfigurableApplicationContext context;

    ContextSetup(Launch launch, EnvironmentSetup environment, ConfigurableApplicationContext context) {
        this.launch = launch;
        this.environment = environment;
        this.context = context;
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        if (!beans.containsBeanDefinition("aphelperExecutor")) {
            if (launch.purpose() != Launch.Purpose.ORDINARY) {
                environment.refuseCommandWithoutDefinition();
                environment.restoreBootArguments();
            }
            return;
        }
        launch.role().claimProcess();
        AphelperProperties.Mode mode = SettingsBinder.mode(context.getEnvironment());
        if (launch.purpose() == Launch.Purpose.ORDINARY && mode != AphelperProperties.Mode.NONE) {
            environment.activateLate(SettingsBinder.bind(context.getEnvironment()));
        }
        if (launch.purpose() == Launch.Purpose.COMMANDS) {
            beans.registerSingleton(EnvironmentSetup.class.getName(), environment);
        }
        boolean takesCalls = launch.isResident()
                || launch.mcpCaller() != null
                || AttachEndpoint.isWanted(launch, context.getEnvironment());
        if (takesCalls || launch.purpose() == Launch.Purpose.COMMANDS) {
            beans.addBeanPostProcessor(AsyncTasks.forOwnExecutors(beans));
        }
        if (takesCalls && beans instanceof DefaultSingletonBeanRegistry registry) {
            registry.registerDisposableBean(SystemStreams.class.getName(), SystemStreams.keepRouting()::run);
            AsyncTasks.followReactor(context.getClassLoader());
        }
        if (launch.isIsolated()) {
            HeldBackWork.install(context);
        }
    }
}
