package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.ArgumentAction;
import io.github.aphelper.Arguments;
import io.github.aphelper.DefinitionException;
import io.github.aphelper.Progress;
import io.github.aphelper.Streams;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.MethodName;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.converter.Converter;

/** The bean method behind every function and completer of a definition, checked all at once. */
public final class BindingRegistry {
    /** Checking stops here. It is far more than are shown, because many commands can report the same fault. */
    private static final int MAX_FAULTS = 100 * Diagnostic.MAX_SHOWN;

    private final IdentityHashMap<Command, MethodBinding> functions = new IdentityHashMap<>();
    private final IdentityHashMap<MethodName, BeanMethods.Found> completers = new IdentityHashMap<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final ApplicationConverters converters;
    private final BeanMethods methods;

    /**
     * Creates no bean. Throws {@link DefinitionException} with every place where the definition and the code disagree.
     */
    public BindingRegistry(Program program, ConfigurableListableBeanFactory beans) {
        this.converters = new ApplicationConverters(beans);
        this.methods = new BeanMethods(beans, errors);
        List<Route> routes = program.route().tree();
        Set<Argument> arguments = Collections.newSetFromMap(new IdentityHashMap<>());
        routes.forEach(route -> arguments.addAll(route.command().signature().arguments()));
        arguments.forEach(this::bind);
        for (int i = 0; i < routes.size() && errors.size() <= MAX_FAULTS; i++) {
            bind(routes.get(i));
        }
        if (!errors.isEmpty()) {
            throw new DefinitionException(Diagnostic.report(new LinkedHashSet<>(errors), "error"));
        }
    }

    public MethodBinding of(Command command) {
        return requireNonNull(functions.get(command));
    }

    /** Every method that the definition names. */
    public List<MethodBinding> all() {
        List<MethodBinding> all = new ArrayList<>(functions.values());
        completers
                .values()
                .forEach(found ->
                        all.add(new MethodBinding(found.beanName(), found.beanType(), found.method(), List.of())));
        return all;
    }

    public List<Diagnostic> warnings() {
        return warnings;
    }

    BeanMethods.Found completer(MethodName name) {
        return requireNonNull(completers.get(name));
    }

    SpringTypeConverter converter(Path directory) {
        return new SpringTypeConverter(converters::find, directory);
    }

    private void bind(Route route) {
        Command command = route.command();
        MethodName function = command.function();
        if (function == null) {
            if (command.children() == null) {
                String subject = route.parent() == null
                        ? "the program"
                        : "the command '" + String.join(" ", route.names()) + "'";
                errors.add(new Diagnostic(
                        command.place(),
                        subject + " has no function",
                        "name a bean's method in \"function\" (in decli's format, \"func\")"));
            }
            return;
        }
        BeanMethods.Found found = methods.find(function);
        if (found != null) {
            BindingPlanner planner =
                    new BindingPlanner(route, new TypeCheck(converters), function.place(), errors, warnings);
            functions.put(command, planner.plan(found, Set.of(Arguments.class, Streams.class, Progress.class)));
        }
    }

    private void bind(Argument argument) {
        BeanName type = argument.valueSpec().bean();
        if (type != null) {
            converters.reserve(type.name());
            expect(type, "a Converter or Function from String", Converter.class, Function.class);
        }
        if (argument.actionSpec().bean() != null) {
            expect(argument.actionSpec().bean(), "an ArgumentAction", ArgumentAction.class);
        }
        MethodName completer = argument.completer();
        BeanMethods.Found found = completer == null ? null : methods.find(completer);
        if (completer != null && found != null) {
            completers.put(completer, found);
            if (!CompleterMethods.fits(found.method())) {
                errors.add(
                        new Diagnostic(
                                completer.place(),
                                "'" + completer + "' cannot supply candidates",
                                "let it take Arguments and a String, or fewer, and return a collection, a stream, an array or a map"));
            }
        }
    }

    private void expect(BeanName bean, String wanted, Class<?>... kinds) {
        Class<?> type = methods.typeOf(bean.name(), bean.place());
        if (type != null && Stream.of(kinds).noneMatch(kind -> kind.isAssignableFrom(type) && takesText(type, kind))) {
            errors.add(new Diagnostic(
                    bean.place(), "the bean '" + bean.name() + "' is a " + type.getName(), "it must be " + wanted));
        }
    }

    private static boolean takesText(Class<?> type, Class<?> kind) {
        return ResolvableType.forClass(type).as(kind).getGeneric(0).toClass().isAssignableFrom(String.class);
    }
}
