package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.autoconfigure.AphelperProperties;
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
        Launch launch = beans.getBeanProvider(Launch.class).getIfAvailable();
        if (launch != null
                && launch.ownsProcess()
                && launch.hasReadDefinition()
                && !beans.containsBean("aphelperCli")) {
            Diagnostic fault = new Diagnostic(
                    Place.of("aphelper.definition"),
                    "the application also has a Cli bean, so help and commands would come from different definitions",
                    "remove the property or the bean");
            throw new DefinitionException(Diagnostic.report(List.of(fault), "error"));
        }
        LineExecutor executor = beans.getBean(LineExecutor.class);
        // A definition that comes from a bean or a @PropertySource was not known until now.
        if (launch != null && executor.settings().mode() != AphelperProperties.Mode.NONE) {
            launch.activateLate(context.getEnvironment(), executor.program(), context.getClassLoader());
        }
    }
}
