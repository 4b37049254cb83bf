package io.github.aphelper.internal.entry.aot;

import io.github.aphelper.internal.command.binding.BindingRegistry;
import io.github.aphelper.internal.command.binding.BindingTarget;
import io.github.aphelper.internal.command.binding.MethodBinding;
import io.github.aphelper.internal.command.binding.ParameterSource;
import io.github.aphelper.internal.command.binding.ReflectedTypes;
import io.github.aphelper.internal.command.binding.ScopedParameter;
import io.github.aphelper.internal.core.definition.ClassPathLocation;
import io.github.aphelper.internal.core.definition.Location;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.ToolOptions;
import io.github.aphelper.internal.core.model.ValueType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.net.URL;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.KotlinDetector;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Registers what a definition reaches: its files, the methods that it names, and the objects that go in and come out. */
public final class CommandHints {
    private static final String TOOL_MESSAGES = "io.modelcontextprotocol.spec.McpSchema";

    /** A type such as {@code Enum<E extends Enum<E>>} has no end. */
    private static final int MAX_DEPTH = 8;

    private final RuntimeHints hints;
    private final ReflectionHints reflection;
    private final BindingReflectionHintsRegistrar jackson = new BindingReflectionHintsRegistrar();
    private final Set<Class<?>> data = new HashSet<>();
    private boolean takesUrls;

    public CommandHints(RuntimeHints hints) {
        this.hints = hints;
        this.reflection = hints.reflection();
    }

    /** {@code file} is null if a bean supplies the definition. */
    public void register(Program program, @Nullable Location file, ConfigurableListableBeanFactory beans) {
        Stream.concat(Stream.ofNullable(file).map(Location::name), program.files().stream())
                .filter(name -> name.startsWith(ClassPathLocation.PREFIX))
                .forEach(name -> hints.resources().registerPattern(name.substring(ClassPathLocation.PREFIX.length())));
        program.route().tree().stream()
                .flatMap(route -> route.command().signature().arguments().stream())
                .flatMap(argument ->
                        Stream.ofNullable(argument.valueSpec().reading().enumType()))
                .forEach(type -> reflection.registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS));
        new BindingRegistry(program, beans).all().forEach(this::register);
        ScopedParameter.findAll(beans)
                .forEach(parameter -> registerValue(parameter.target().type().getResolvableType()));
        if (!ToolOptions.tools(program.route()).isEmpty()
                && ClassUtils.isPresent(TOOL_MESSAGES, beans.getBeanClassLoader())) {
            registerWithNested(ClassUtils.resolveClassName(TOOL_MESSAGES, beans.getBeanClassLoader()));
        }
    }

    /** Returns whether {@link #register} has met a parameter of the type {@code URL}. */
    public boolean takesUrls() {
        return takesUrls;
    }

    private void register(MethodBinding binding) {
        Method method = binding.method();
        ReflectedTypes.hierarchy(binding.beanType()).forEach(type -> {
            reflection.registerType(type);
            // A call through a proxy goes to the interface's method, and Kotlin fills in defaults in a second method.
            Stream.of(type.getDeclaredMethods())
                    .filter(other -> other.getName().equals(method.getName())
                            || other.getName().equals(method.getName() + "$default"))
                    .forEach(other -> reflection.registerMethod(other, ExecutableMode.INVOKE));
        });
        reflection.registerMethod(method, ExecutableMode.INVOKE);
        classesIn(binding.result().row(), 0).forEach(this::registerData);
        if (KotlinDetector.isSuspendingFunction(method)) {
            classesIn(ResolvableType.forMethodParameter(method, method.getParameterCount() - 1), 0)
                    .forEach(this::registerData);
        }
        registerParameters(binding.sources());
        ConstraintHints.register(binding, hints);
    }

    private void registerParameters(Map<BindingTarget, ParameterSource> sources) {
        sources.forEach((target, source) -> {
            if (source instanceof ParameterSource.Filled filled) {
                registerFilled(filled.type().javaClass());
                registerParameters(filled.members());
            } else if (source instanceof ParameterSource.Raw) {
                classesIn(target.type().getResolvableType(), 0).forEach(this::registerFilled);
            } else if (source instanceof ParameterSource.Single) {
                registerValue(target.type().getResolvableType());
            }
        });
    }

    /** Binding may use any constructor, setter or field of such an object, and of its builder. */
    private void registerFilled(Class<?> type) {
        registerData(type);
        Stream.concat(Stream.of(type), ReflectedTypes.buildersOf(type))
                .flatMap(ReflectedTypes::hierarchy)
                .forEach(own -> registerMembers(own, reflection));
    }

    /** Spring converts a word through a constructor or a static method of the type, or through the value's own {@code toType()}. */
    private void registerValue(ResolvableType wanted) {
        classesIn(wanted, 0)
                .filter(type -> type != String.class && type != Object.class)
                .forEach(type -> {
                    takesUrls |= type == URL.class;
                    reflection.registerType(type);
                    Stream.of(type.getDeclaredConstructors())
                            .filter(constructor -> constructor.getParameterCount() <= 1)
                            .forEach(constructor -> reflection.registerConstructor(constructor, ExecutableMode.INVOKE));
                    Stream.concat(
                                    Stream.of(type.getMethods())
                                            .filter(method -> Modifier.isStatic(method.getModifiers())
                                                    && method.getParameterCount() == 1
                                                    && type.isAssignableFrom(method.getReturnType())),
                                    Stream.of(ValueType.values())
                                            .flatMap(value -> Stream.ofNullable(ClassUtils.getMethodIfAvailable(
                                                    value.javaType(), "to" + type.getSimpleName()))))
                            .forEach(method -> reflection.registerMethod(method, ExecutableMode.INVOKE));
                    if (KotlinDetector.isInlineClass(type)) {
                        registerMembers(type, reflection);
                    }
                });
    }

    /** Spring's registrar follows getters. Jackson also writes public fields, and a value may be of any permitted subclass. */
    private void registerData(Class<?> type) {
        if (type.getName().startsWith("java.") || !data.add(type)) {
            return;
        }
        jackson.registerReflectionHints(reflection, type);
        ReflectedTypes.hierarchy(type)
                .forEach(own -> reflection.registerType(
                        own, MemberCategory.ACCESS_PUBLIC_FIELDS, MemberCategory.ACCESS_DECLARED_FIELDS));
        if (KotlinDetector.isInlineClass(type)) {
            registerMembers(type, reflection);
        }
        Stream<ResolvableType> fields = Stream.of(type.getFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .map(field -> ResolvableType.forField(field, type));
        List<Method> getters = gettersOf(type);
        getters.forEach(getter -> reflection.registerMethod(getter, ExecutableMode.INVOKE));
        Stream.concat(fields, getters.stream().map(getter -> ResolvableType.forMethodReturnType(getter, type)))
                .flatMap(member -> classesIn(member, 0))
                .toList()
                .forEach(this::registerData);
        if (type.isSealed()) {
            Stream.of(type.getPermittedSubclasses()).forEach(this::registerData);
        }
    }

    private static List<Method> gettersOf(Class<?> type) {
        Stream<Method> components = type.isRecord()
                ? Stream.of(type.getRecordComponents()).map(RecordComponent::getAccessor)
                : Stream.empty();
        return Stream.concat(
                        components,
                        Stream.of(type.getMethods())
                                .filter(method -> method.getParameterCount() == 0
                                        && !Modifier.isStatic(method.getModifiers())
                                        && method.getDeclaringClass() != Object.class
                                        && method.getName().matches("(get|is).+")))
                .toList();
    }

    static void registerMembers(Class<?> type, ReflectionHints reflection) {
        reflection.registerType(
                type,
                MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS,
                MemberCategory.INVOKE_DECLARED_CONSTRUCTORS,
                MemberCategory.INVOKE_PUBLIC_METHODS,
                MemberCategory.INVOKE_DECLARED_METHODS,
                MemberCategory.ACCESS_DECLARED_FIELDS);
    }

    private void registerWithNested(Class<?> type) {
        registerMembers(type, reflection);
        Stream.of(type.getDeclaredClasses()).forEach(this::registerWithNested);
    }

    /** For {@code Map<String, Order[]>}, returns {@code Map}, {@code String} and {@code Order}. */
    private static Stream<Class<?>> classesIn(ResolvableType type, int depth) {
        if (type.isArray()) {
            return classesIn(type.getComponentType(), depth);
        }
        Class<?> own = type.resolve();
        return own == null || own.isPrimitive() || depth > MAX_DEPTH
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(own), Stream.of(type.getGenerics()).flatMap(part -> classesIn(part, depth + 1)));
    }
}
