package io.github.aphelper.internal.entry.launch;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;

/** Checks the definition against the beans before any of them is created, also under lazy initialization. */
public record StartupCheck(ConfigurableApplicationContext context)
        implements BeanFactoryInitializer<ListableBeanFactory> {
    @Override
    public void initialize(ListableBeanFactory beans) {
        LaunchPlanner planner = LaunchPlanner.of(context.getBeanFactory());
        if (planner != null && planner.plan().runsCommands()) {
            planner.withFinalDefinition(beans);
        } else if (planner == null
                || (planner.plan().role() == ProcessRole.TEST
                        && !OnRunModeCondition.leftOutCommandBeans(context.getBeanFactory()))) {
            // A fault in the definition does not stop a server, but it does fail the server's tests.
            beans.getBean(LineExecutor.class);
        }
    }
}
