package io.github.aphelper.internal.entry.springshell;

import io.github.aphelper.internal.command.execution.LineExecutor;
import java.lang.reflect.Method;
import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.shell.core.command.CommandRegistry;
import org.springframework.shell.core.command.annotation.support.CommandFactoryBean;
import org.springframework.shell.core.utils.Utils;

/** Fills Spring Shell's registry, as its own auto-configuration would, and adds the definition's commands. */
public final class CommandRegistryFactory {
    /** The group of Spring Shell's own help, script and so on, whose place our built-ins take. */
    static final String BUILT_IN = "Built-In Commands";

    private CommandRegistryFactory() {}

    public static CommandRegistry create(LineExecutor executor, ApplicationContext context) {
        CommandRegistry registry = new CommandRegistry();
        executor.program().route().tree().stream()
                .skip(1)
                .forEach(route -> registry.registerCommand(new DefinitionCommand(executor, route)));
        context.getBeansOfType(org.springframework.shell.core.command.Command.class).values().stream()
                .filter(command -> !BUILT_IN.equals(command.getGroup()))
                .forEach(registry::registerCommand);
        for (String bean : context.getBeanDefinitionNames()) {
            Class<?> type = context.getType(bean, false);
            for (Method method : type == null ? List.<Method>of() : SpringShellUse.commandMethods(type)) {
                if (Utils.isProfileActive(method, context.getEnvironment())) {
                    CommandFactoryBean factory = new CommandFactoryBean(method);
                    factory.setApplicationContext(context);
                    registry.registerCommand(factory.getObject());
                }
            }
        }
        return registry;
    }
}
