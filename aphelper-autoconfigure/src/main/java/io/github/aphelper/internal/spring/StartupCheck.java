package io.github.aphelper.internal.spring;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.launch.Launch;
import io.github.aphelper.internal.model.Fault;
import io.github.aphelper.internal.model.Place;
import io.github.aphelper.internal.run.Dispatch;
import io.github.aphelper.internal.run.LineExecutor;
import io.github.aphelper.internal.settings.AphelperSettings;
import java.util.List;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;

/** Holds the definition against the beans before any of them is created, also under lazy initialization. */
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
            Fault fault = new Fault(
                    Place.of("aphelper.definition"),
                    "the application also has a Cli bean, so help and commands would come from different definitions",
                    "remove the property or the bean");
            throw new DefinitionException(Fault.report(List.of(fault), "error"));
        }
        LineExecutor executor = beans.getBean(Dispatch.class).executor();
        // A definition that comes from a bean or a @PropertySource was not known until now.
        if (launch != null && executor.settings().mode() != AphelperSettings.Mode.NONE) {
            launch.activateLate(context.getEnvironment(), executor.program(), context.getClassLoader());
        }
    }
}
