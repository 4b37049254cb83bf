package io.github.aphelper.internal.entry.hold;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.BackgroundWork;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.DefaultApplicationArguments;
import org.springframework.util.ClassUtils;

/** Holds back the application's runners. Boot never gets to call them, because the process ends with the command. */
record DeferredRunners(DefaultListableBeanFactory factory) implements DeferredWork {
    @Override
    public BackgroundWork kind() {
        return BackgroundWork.RUNNERS;
    }

    @Override
    public Map<String, Class<?>> beans() {
        Map<String, Class<?>> runners = new LinkedHashMap<>();
        for (Class<?> kind : List.<Class<?>>of(ApplicationRunner.class, CommandLineRunner.class)) {
            for (String name : factory.getBeanNamesForType(kind)) {
                Class<?> type = requireNonNullElse(factory.getType(name), kind);
                runners.put(name, type.isSynthetic() ? kind : ClassUtils.getUserClass(type));
            }
        }
        runners.values().removeIf(type -> type.getName().startsWith("io.github.aphelper.internal.entry.launch."));
        return runners;
    }

    /**
     * Calls the runners in Boot's order. They get no arguments, because a Batch job would take the command's words for
     * its parameters.
     */
    @Override
    public void start() throws Exception {
        List<String> declared = List.of(factory.getBeanDefinitionNames());
        List<String> names = new ArrayList<>(beans().keySet());
        names.sort(Comparator.<String>comparingInt(factory::getOrder).thenComparingInt(declared::indexOf));
        for (String name : names) {
            if (factory.getBean(name) instanceof ApplicationRunner runner) {
                runner.run(new DefaultApplicationArguments());
            }
            if (factory.getBean(name) instanceof CommandLineRunner runner) {
                runner.run();
            }
        }
    }
}
