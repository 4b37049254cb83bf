package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.ArgumentAction;
import io.github.aphelper.Arguments;
import io.github.aphelper.CommandFilter;
import io.github.aphelper.CommandInterceptor;
import io.github.aphelper.internal.command.result.InterruptOnClose;
import io.github.aphelper.internal.core.model.BackgroundWork;
import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.MethodName;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.run.CurrentRun;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.KotlinDetector;
import org.springframework.core.convert.converter.Converter;

/** Calls bean methods: through the interceptors and the bean's proxy, with converted and validated values. */
public final class MethodInvoker {
    private final ConfigurableApplicationContext context;
    private final ConfigurableListableBeanFactory beans;
    private final BindingRegistry bindings;

    private final ConstraintCheck constraints;

    private final ObjectProvider<BackgroundStarter> starters;

    public MethodInvoker(
            BindingRegistry bindings,
            ConfigurableApplicationContext context,
            ObjectProvider<BackgroundStarter> starters) {
        this.starters = starters;
        this.context = context;
        this.beans = context.getBeanFactory();
        this.bindings = bindings;

        this.constraints = new ConstraintCheck(beans);
    }

    /** Creates the bean of a command's method and those of its {@code needs}. */
    public void createBeansOf(Command command) {
        List<String> names = new ArrayList<>();
        command.runOptions().needs().forEach(bean -> names.add(bean.name()));
        BackgroundStarter starter = starters.getIfAvailable();
        if (starter != null && starter.createsOnlyNeeded()) {
            names.add(bindings.of(command).beanName());
            starter.create(names);
        } else {
            names.forEach(beans::getBean);
        }
    }

    /** Creates the other beans that every run of the command asks for, without calling them. */
    public void createHelpersOf(Route route) {
        Stream.of(CommandFilter.class, CommandInterceptor.class).forEach(beans::getBeansOfType);
        route.levels().stream()
                .flatMap(level -> Stream.ofNullable(level.command().availability()))
                .forEach(name -> beans.getBean(bindings.helper(name).beanName()));
        starters.ifAvailable(starter -> route.command().runOptions().starts().forEach(starter::createBeansOf));
    }

    public BindingRegistry bindings() {
        return bindings;
    }

    /**
     * Calls the command's method, and returns its result or throws its exception. {@code given} holds the objects that
     * a method can ask for by type, such as {@code Streams}.
     */
    public @Nullable Object invoke(
            ParsedArguments parsed, Map<Class<?>, Object> given, FileStreams files, ResultResources data)
            throws Exception {
        SpringTypeConverter converter = bindings.converter(files.directory()).opening(files);
        ParsedArguments arguments = new ParsedArguments(parsed.route(), parsed.values(), () -> converter);
        MethodBinding binding = bindings.of(parsed.route().command());
        List<CommandInterceptor> interceptors =
                beans.getBeanProvider(CommandInterceptor.class).orderedStream().toList();
        Map<Class<?>, Object> handles = new HashMap<>(given);
        handles.put(Arguments.class, arguments);
        return new Chain(
                        arguments,
                        binding.method(),
                        interceptors,
                        () -> call(binding, arguments, converter, handles, data))
                .proceed();
    }

    /** Returns arguments whose getters use the application's converters. */
    public ParsedArguments arguments(Route route, Map<String, Value> values, Path directory) {
        return new ParsedArguments(route, values, () -> bindings.converter(directory));
    }

    public List<CommandFilter> filters() {
        return beans.getBeanProvider(CommandFilter.class).orderedStream().toList();
    }

    /**
     * Calls a completer with the current run's values, and returns its candidates, each with a description or an empty
     * string.
     */
    public Map<String, String> complete(MethodName name, String prefix) throws Exception {
        BeanMethods.Found found = bindings.helper(name);
        Arguments soFar = requireNonNull(requireNonNull(CurrentRun.get()).arguments());
        Map<Integer, @Nullable Object> parameters = CompleterMethods.parameters(found.method(), soFar, prefix);
        return CompleterMethods.read(MethodShape.call(beans.getBean(found.beanName()), found.method(), parameters));
    }

    /**
     * Returns why the command cannot run now, or null. It calls the {@code available} method of each level, the
     * outermost first.
     */
    public @Nullable String whyUnavailable(Route route) throws Exception {
        for (Route level : route.levels()) {
            MethodName name = level.command().availability();
            BeanMethods.Found found = name == null ? null : bindings.helper(name);
            String reason = found == null
                    ? null
                    : AvailabilityMethods.reason(
                            MethodShape.call(beans.getBean(found.beanName()), found.method(), Map.of()));
            if (reason != null) {
                return reason;
            }
        }
        return null;
    }

    @SuppressWarnings("unchecked")
    public @Nullable Object convert(BeanName type, String word) {
        Object bean = beans.getBean(type.name());
        return bean instanceof Converter
                ? ((Converter<String, ?>) bean).convert(word)
                : ((Function<String, ?>) bean).apply(word);
    }

    public ArgumentAction action(BeanName action) {
        return beans.getBean(action.name(), ArgumentAction.class);
    }

    private @Nullable Object call(
            MethodBinding binding,
            ParsedArguments arguments,
            SpringTypeConverter converter,
            Map<Class<?>, Object> handles,
            ResultResources data)
            throws Exception {
        ValueBinder binder = new ValueBinder(arguments, converter);
        Map<BindingTarget, @Nullable Object> values = binder.bind(binding.sources(), handles);
        Object bean = beans.getBean(binding.beanName());
        constraints.check(binding, bean, values, binder.built(), arguments);
        for (BackgroundWork work : arguments.route().command().runOptions().starts()) {
            BackgroundStarter starter = starters.getIfAvailable();
            if (starter != null) {
                starter.start(work);
            }
        }
        Map<Integer, @Nullable Object> byPlace = new HashMap<>();
        values.forEach((target, value) -> byPlace.put(target.index(), value));
        MethodListener.Target call = proxy -> MethodShape.call(proxy, binding.method(), byPlace);
        return KotlinDetector.isSuspendingFunction(binding.method())
                ? InterruptOnClose.whileOpen(context, () -> data.call(bean, binding.result(), call))
                : data.call(bean, binding.result(), call);
    }

    /** Calls the remaining interceptors, and then the method. */
    private record Chain(
            ParsedArguments arguments, Method method, List<CommandInterceptor> rest, Callable<@Nullable Object> last)
            implements CommandInterceptor.Call {
        @Override
        public List<String> command() {
            return List.copyOf(arguments.route().names());
        }

        @Override
        public @Nullable Object proceed() throws Exception {
            return rest.isEmpty()
                    ? last.call()
                    : rest.get(0).intercept(new Chain(arguments, method, rest.subList(1, rest.size()), last));
        }
    }
}
