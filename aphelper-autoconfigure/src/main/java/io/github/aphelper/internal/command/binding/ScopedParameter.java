package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Arg;
import io.github.aphelper.Arguments;
import io.github.aphelper.CommandException;
import io.github.aphelper.CommandScope;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.Destinations;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** A parameter of a {@code @CommandScope} bean's constructor or factory method that takes {@code Arguments}, or one value with {@code @Arg}. */
public record ScopedParameter(String beanName, BindingTarget target) {
    /** Finds these parameters in all command-scoped beans, without creating any bean. */
    public static List<ScopedParameter> findAll(ConfigurableListableBeanFactory beans) {
        List<ScopedParameter> all = new ArrayList<>();
        for (String name : beans.getBeanDefinitionNames()) {
            if (CommandScope.NAME.equals(beans.getBeanDefinition(name).getScope())) {
                all.addAll(of(name, beans));
            }
        }
        return all;
    }

    public static List<ScopedParameter> of(String beanName, ConfigurableListableBeanFactory beans) {
        Class<?> type = beans.getType(beanName, false);
        Method factory = beans.getMergedBeanDefinition(beanName) instanceof RootBeanDefinition root
                ? root.getResolvedFactoryMethod()
                : null;
        Stream<? extends Executable> creators = factory != null
                ? Stream.of(factory)
                : Stream.ofNullable(type)
                        .flatMap(own -> Stream.of(ClassUtils.getUserClass(own).getDeclaredConstructors()));
        return creators.map(creator ->
                        BindingTarget.of(creator, ResolvableType.forClass(creator.getDeclaringClass())).stream()
                                .filter(target -> target.type().hasAnnotation(Arg.class)
                                        || target.type().getType() == Arguments.class)
                                .map(target -> new ScopedParameter(beanName, target))
                                .toList())
                .filter(parameters -> !parameters.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public @Nullable Object valueIn(ParsedArguments arguments) {
        String name = wanted();
        if (name == null) {
            return arguments;
        } else if (new Destinations(arguments.route()).find(name) == null) {
            throw new CommandException("this command has no argument '" + name + "', which " + subject() + " takes");
        }
        return ((SpringTypeConverter) arguments.converter()).convert(name, arguments.value(name), target.type());
    }

    /** Returns the destination that the parameter asks for, or null if it takes the whole {@code Arguments}. */
    @Nullable
    String wanted() {
        return target.type().hasAnnotation(Arg.class) ? target.wanted() : null;
    }

    /** Returns an error if no command has the destination, or if a command's values can never fit. */
    @Nullable
    Diagnostic check(List<Route> routes, TypeCheck typeCheck) {
        String name = wanted();
        boolean found = name == null;
        for (Route route : name == null ? List.<Route>of() : routes) {
            Destinations destinations = new Destinations(route);
            String dest = destinations.find(requireNonNull(name));
            String mismatch = dest == null
                    ? null
                    : FileStreams.isStream(TypeCheck.itemOf(target.type()).getType())
                            ? "only a command's method gets a stream"
                            : typeCheck.mismatch(destinations, dest, target.type());
            if (mismatch != null) {
                return new Diagnostic(
                        route.command().place(),
                        "the values of '" + dest + "' can never fit " + subject() + ": " + mismatch,
                        "change the type on one side, or declare a Converter bean");
            }
            found |= dest != null;
        }
        return found
                ? null
                : new Diagnostic(
                        routes.get(0).command().place(),
                        "no command has the argument '" + name + "', which " + subject() + " takes",
                        new Destinations(routes.get(0)).fix(requireNonNull(name)));
    }

    private String subject() {
        return "the bean '"
                + ScopedProxyUtils.getOriginalBeanName(
                        ScopedProxyUtils.isScopedTarget(beanName)
                                ? beanName
                                : ScopedProxyUtils.getTargetBeanName(beanName))
                + "'";
    }
}
