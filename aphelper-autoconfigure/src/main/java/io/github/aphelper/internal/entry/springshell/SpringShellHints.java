package io.github.aphelper.internal.entry.springshell;

import java.util.stream.Stream;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Registers the application's {@code @Command} methods for a native image. Spring Shell does not. */
public final class SpringShellHints {
    private static final String ADAPTERS = "org.springframework.shell.core.command.adapter.";

    private SpringShellHints() {}

    public static void register(ReflectionHints hints, ConfigurableListableBeanFactory beans) {
        Stream.of(beans.getBeanDefinitionNames())
                .flatMap(bean -> Stream.ofNullable(beans.getType(bean, false)))
                .flatMap(type -> SpringShellUse.commandMethods(type).stream())
                .forEach(method -> hints.registerMethod(method, ExecutableMode.INVOKE));
        // SpringShellCall asks a command's class whether it overrides a method.
        Stream.of("MethodInvoker", "Function", "Consumer")
                .forEach(kind ->
                        hints.registerTypeIfPresent(beans.getBeanClassLoader(), ADAPTERS + kind + "CommandAdapter"));
    }
}
