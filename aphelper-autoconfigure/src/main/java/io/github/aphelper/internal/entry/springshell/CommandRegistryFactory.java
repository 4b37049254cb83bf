package io.github.aphelper.internal.entry.springshell;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.model.Route;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.context.ApplicationContext;
import org.springframework.shell.core.command.Command;
import org.springframework.shell.core.command.CommandRegistry;
import org.springframework.shell.core.command.annotation.support.CommandFactoryBean;
import org.springframework.shell.core.utils.Utils;

/** Fills Spring Shell's registry, as its own auto-configuration would, and adds the definition's commands. */
public final class CommandRegistryFactory {
    /** The group of Spring Shell's own help, script and so on, which our built-in commands replace. */
    static final String BUILT_IN = "Built-In Commands";

    private CommandRegistryFactory() {}

    public static CommandRegistry create(LineExecutor executor, ApplicationContext context) {
        CommandRegistry registry = new WithDefinition(executor.program().route(), ConcurrentHashMap.newKeySet());
        executor.program().route().tree().stream()
                .skip(1)
                .forEach(route -> registry.registerCommand(new DefinitionCommand(executor, route)));
        context.getBeansOfType(Command.class).values().stream()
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

    /** A registry that starts with the definition's commands. The application may remove some later. */
    static final class WithDefinition extends CommandRegistry {
        private final Route root;
        private final Set<Command> commands;

        private WithDefinition(Route root, Set<Command> commands) {
            super(commands);
            this.root = root;
            this.commands = commands;
        }

        boolean hasDefinitionCommand(String name) {
            return commands.stream()
                    .anyMatch(command -> command instanceof DefinitionCommand
                            && command.getName().equals(name));
        }

        /** Whether the definition handles a line whose first words also name a Spring Shell command. */
        boolean definitionTakes(List<String> words, int otherLength) {
            Route route = root;
            int length = 0;
            while (length < words.size() && route.command().child(words.get(length)) != null) {
                route = requireNonNull(route.follow(List.of(words.get(length++))));
            }
            return (length >= otherLength || route.command().children() == null)
                    && hasDefinitionCommand(String.join(" ", route.names()));
        }
    }
}
