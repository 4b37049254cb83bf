package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import java.util.List;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;

/** Checks the definition against the beans before any of them is created, also under lazy initialization. */
public final class StartupCheck implements BeanFactoryInitializer<ListableBeanFactory> {
    private final ConfigurableApplicationContext context;

    public StartupCheck(ConfigurableApplicationContext context) {
        this.context = context;
    }

    @Override
    public void initialize(ListableBeanFactory beans) {
        Launch launch = Launch.of(context.getBeanFactory());
        if (launch == null || launch.purpose() != Launch.Purpose.COMMANDS) {
            // A server does not fail for its commands' sake, but its tests do.
            if (launch == null || (launch.role() == ProcessRole.TEST && !launch.isMissingCommandBeans())) {
                beans.getBean(LineExecutor.class);
            }
            return;
        } else if (launch.role().ownsProcess() && launch.hasReadDefinition() && !beans.containsBean("aphelperCli")) {
            Diagnostic conflict = new Diagnostic(
                    Place.of("aphelper.definition"),
                    "the application also has a Cli bean, so help and commands would come from different definitions",
                    "remove the property or the bean");
            throw new DefinitionException(Diagnostic.report(List.of(conflict), "error"));
        }
        LineExecutor executor = beans.getBean(LineExecutor.class);
        beans.getBean(EnvironmentSetup.class).splitArguments(executor.program(), executor.settings());
    }
}
