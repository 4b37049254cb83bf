package io.github.aphelper.internal.entry.launch;

import io.github.aphelper.Cli;
import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;

/** Checks the definition against the beans before any of them is created, also under lazy initialization. */
public record StartupCheck(ConfigurableApplicationContext context)
        implements BeanFactoryInitializer<ListableBeanFactory> {
    @Override
    public void initialize(ListableBeanFactory beans) {
        LaunchPlanner planner = LaunchPlanner.of(context.getBeanFactory());
        LaunchPlan plan = LaunchPlanner.planOf(context.getBeanFactory());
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
