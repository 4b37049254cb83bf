package io.github.aphelper.internal.entry.launch;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Cli;
import io.github.aphelper.internal.command.binding.BindingRegistry;
import io.github.aphelper.internal.command.binding.ConstraintValidators;
import io.github.aphelper.internal.command.binding.MethodBinding;
import io.github.aphelper.internal.command.binding.ParameterSource;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.definition.ClassPathLocation;
import io.github.aphelper.internal.core.definition.DefinitionLoader;
import io.github.aphelper.internal.core.definition.Location;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.CliAccess;
import io.github.aphelper.internal.core.text.OptionalLibrary;
import io.github.aphelper.internal.entry.config.ConfigurationProbe;
import io.github.aphelper.internal.entry.config.SettingsBinder;
import io.github.aphelper.internal.entry.early.DefinitionLocations;
import io.github.aphelper.internal.support.async.ExecutorBeans;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.TypeReference;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.Environment;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.util.ReflectionUtils;

/** Tells a native image about the definition's files, the methods that it names, and the objects that go in and out. */
public final class DefinitionHints implements BeanFactoryInitializationAotProcessor {
    @Override
    public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
            ConfigurableListableBeanFactory beans) {
        if (beans.getBeanNamesForType(LineExecutor.class, true, false).length == 0) {
            return null;
        }
        String location = SettingsBinder.definition(beans.getBean(Environment.class));
        boolean fromProperty = location != null && beans.containsBean("aphelperCli");
        Location file = location != null && fromProperty
                ? DefinitionLocations.resolve(location, beans.getBeanClassLoader())
                : null;
        Program program = file == null ? CliAccess.program(beans.getBean(Cli.class)) : DefinitionLoader.load(file);

        List<MethodBinding> bindings =
                OnRunModeCondition.leftOutCommandBeans(beans) ? List.of() : new BindingRegistry(program, beans).all();
        return (generation, code) -> {
            RuntimeHints hints = generation.getRuntimeHints();
            hints.resources().registerPattern("io/github/aphelper/internal/**");
            for (Class<?> type :
                    List.of(ConfigurationProbe.LocalResolver.class, ConfigurationProbe.LocalLoader.class)) {
                hints.reflection().registerType(type, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS);
            }
            hints.resources()
                    .registerPattern("META-INF/aphelper/messages.properties")
                    .registerPattern("META-INF/build-info.properties")
                    .registerPattern("org/commonmark/internal/util/entities*");
            Stream.concat(Stream.ofNullable(file).map(Location::name), program.files().stream())
                    .filter(name -> name.startsWith(ClassPathLocation.PREFIX))
                    .forEach(name ->
                            hints.resources().registerPattern(name.substring(ClassPathLocation.PREFIX.length())));
            bindings.forEach(binding -> register(binding, hints.reflection()));
            registerLookups(program, hints);
        };
    }

    /** What is looked up by its name at run time. */
    private static void registerLookups(Program program, RuntimeHints hints) {
        for (Class<?> executor : List.of(ThreadPoolTaskExecutor.class, SimpleAsyncTaskExecutor.class)) {
            hints.reflection()
                    .registerField(requireNonNull(ReflectionUtils.findField(executor, ExecutorBeans.DECORATOR_FIELD)));
        }
        hints.resources().registerPattern("META-INF/services/jakarta.validation.spi.ValidationProvider");
        Stream.of(OptionalLibrary.values())
                .forEach(library -> hints.reflection().registerType(TypeReference.of(library.className())));
        program.route().tree().stream()
                .flatMap(route -> route.command().signature().arguments().stream())
                .flatMap(argument ->
                        Stream.ofNullable(argument.valueSpec().reading().enumType()))
                .forEach(type -> hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS));
    }

    private static void register(MethodBinding binding, ReflectionHints hints) {
        hints.registerMethod(binding.method(), ExecutableMode.INVOKE);
        ConstraintValidators.of(binding)
                .forEach(type -> hints.registerType(type, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS));
        BindingReflectionHintsRegistrar objects = new BindingReflectionHintsRegistrar();
        objects.registerReflectionHints(hints, binding.method().getGenericReturnType());
        binding.sources().forEach((target, source) -> {
            if (!(source instanceof ParameterSource.Handle)) {
                objects.registerReflectionHints(
                        hints, target.type().getResolvableType().getType());
            }
        });
    }
}
