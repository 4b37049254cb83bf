package io.github.aphelper.internal.entry.launch;

import io.github.aphelper.Cli;
import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import io.github.aphelper.internal.run.SystemStreams;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.support.DefaultSingletonBeanRegistry;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Checks the definition against the beans before any of them is created, also under lazy initialization. Where commands will run,
 * it also installs the routing streams first, so that a bean that keeps {@code System.out} in a field follows each run's caller.
 */
public record StartupCheck(ConfigurableApplicationContext context)
        implements BeanFactoryInitializer<ListableBeanFactory> {
    @Override
    public void initialize(ListableBeanFactory beans) {
        LaunchPlanner planner = LaunchPlanner.of(context.getBeanFactory());
        LaunchPlan plan = LaunchPlanner.planOf(context.getBeanFactory());
        boolean hasCallers = plan.runsCommands()
                || plan.takesCalls()
                || (plan.role() == ProcessRole.TEST
                        && !ReplacesSpringShell.isStarterOff(context.getBeanFactory(), context.getEnvironment()));
        if (hasCallers && beans instanceof DefaultSingletonBeanRegistry registry) {
            registry.registerDisposableBean(SystemStreams.class.getName(), SystemStreams.keepRouting()::close);
        }
        if (planner == null) {
            beans.getBean(LineExecutor.class);
        } else if (plan.role() == ProcessRole.TEST
                && !OnRunModeCondition.leftOutCommandBeans(context.getBeanFactory())) {
            // A fault in the definition does not stop a server, but it does fail the server's tests.
            checkInTest(beans);
        }
        if (planner != null && plan.runsCommands()) {
            planner.withFinalDefinition(beans);
        }
    }

    /** A test often starts only a part of the application, and then most commands have no bean. */
    private static void checkInTest(ListableBeanFactory beans) {
        beans.getBeanProvider(Cli.class).getIfUnique();
        try {
            beans.getBean(LineExecutor.class);
        } catch (BeanCreationException failure) {
            throw failure.getMostSpecificCause() instanceof DefinitionException unbound
                    ? new DefinitionException(
                            unbound.getMessage()
                                    + "\nhint: if this test starts only a part of the application, set aphelper.fail-fast=false in it")
                    : failure;
        }
    }
}
