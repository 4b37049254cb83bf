package io.github.aphelper.internal.spring;

import io.github.aphelper.Cli;
import io.github.aphelper.internal.definition.Location;
import io.github.aphelper.internal.invoke.Binding;
import io.github.aphelper.internal.invoke.Bindings;
import io.github.aphelper.internal.invoke.Supply;
import io.github.aphelper.internal.launch.Locations;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.run.Dispatch;
import io.github.aphelper.internal.settings.AphelperSettings;
import io.github.aphelper.internal.settings.EnvironmentLookup;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.Environment;

/** Tells a native image about the definition's files, the methods that it names, and the objects that go in and out. */
public final class DefinitionHints implements BeanFactoryInitializationAotProcessor {
    @Override
    public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
            ConfigurableListableBeanFactory beans) {
        if (beans.getBeanNamesForType(Dispatch.class, true, false).length == 0) {
            return null;
        }
        String location = AphelperSettings.definition(new EnvironmentLookup(beans.getBean(Environment.class)));
        boolean fromProperty = location != null && beans.containsBean("aphelperCli");
        Location file =
                location != null && fromProperty ? Locations.resolve(location, beans.getBeanClassLoader()) : null;
        Program program = (file == null ? beans.getBean(Cli.class) : Cli.load(file)).program();
        Bindings bindings = new Bindings(program, beans);
        return (generation, code) -> {
            RuntimeHints hints = generation.getRuntimeHints();
            hints.resources().registerPattern("io/github/aphelper/internal/*/*");
            if (file instanceof Locations.OnClassPath root) {
                hints.resources().registerPattern(root.resource());
                program.files()
                        .forEach(included -> hints.resources()
                                .registerPattern(root.sibling(included).resource()));
            }
            bindings.all().forEach(binding -> register(binding, hints.reflection()));
        };
    }

    private static void register(Binding binding, ReflectionHints hints) {
        hints.registerMethod(binding.method(), ExecutableMode.INVOKE);
        BindingReflectionHintsRegistrar objects = new BindingReflectionHintsRegistrar();
        objects.registerReflectionHints(hints, binding.method().getGenericReturnType());
        for (int i = 0; i < binding.supplies().size(); i++) {
            if (!(binding.supplies().get(i) instanceof Supply.Handle)) {
                objects.registerReflectionHints(hints, binding.method().getGenericParameterTypes()[i]);
            }
        }
    }
}
