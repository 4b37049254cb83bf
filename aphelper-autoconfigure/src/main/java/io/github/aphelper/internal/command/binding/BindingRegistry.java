package io.github.aphelper.internal.command.binding;

import io.github.aphelper.ArgumentAction;
import io.github.aphelper.DefinitionException;
import io.github.aphelper.ReadsArguments;
import io.github.aphelper.internal.command.result.OutputFormats;
import io.github.aphelper.internal.command.result.ResultShape;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.Choices;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.MethodName;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.converter.Converter;

/** Finds and checks the bean method behind every function and completer of a definition, and collects all errors. */
public final class BindingRegistry {
    /**
     * Checking stops after this many errors. That is far more than are shown, because many commands can report the same
     * error.
     */
    private static final int MAX_FAULTS = 100 * Diagnostic.MAX_SHOWN;

    private final IdentityHashMap<Command, BindingPlan> functions = new IdentityHashMap<>();

    /** The methods that {@code complete} and {@code available} name. */
    private final IdentityHashMap<MethodName, BeanMethods.Found> helpers = new IdentityHashMap<>();

    private final IdentityHashMap<Command, List<Diagnostic>> faults = new IdentityHashMap<>();
    private final IdentityHashMap<Command, String> unavailable = new IdentityHashMap<>();
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final ApplicationConverters converters;
    private final BeanMethods methods;
    private final List<ScopedParameter> scoped;
    private final ConfigurableListableBeanFactory beans;

    /** Binds the program to the bean definitions, without creating any bean. */
    public BindingRegistry(Program program, ConfigurableListableBeanFactory beans) {
        this.beans = beans;
        this.converters = new ApplicationConverters(beans);
        this.methods = new BeanMethods(beans, errors);
        List<Route> routes = program.route().tree();
        IdentityHashMap<Argument, Boolean> needed = new IdentityHashMap<>();
        routes.forEach(route -> route.command()
                .signature()
                .arguments()
                .forEach(argument ->
                        needed.merge(argument, !route.command().runOptions().optional(), Boolean::logicalOr)));
        OutputFormats formats = new OutputFormats(beans);
        needed.forEach((argument, always) -> {
            int before = errors.size();
            bind(argument, formats);
            if (!always) {
                errors.subList(before, errors.size()).removeIf(methods::isAbsence);
            }
        });
        for (Route route : routes) {
            int before = errors.size();
            if (before <= MAX_FAULTS) {
                bind(route);
            }
            List<Diagnostic> own = errors.subList(before, errors.size());
            if (!own.isEmpty()
                    && route.command().runOptions().optional()
                    && own.stream().allMatch(methods::isAbsence)) {
                Diagnostic absence = own.get(0);
                own.clear();
                functions.remove(route.command());
                String message =
                        "the command '" + String.join(" ", route.names()) + "' is not available: " + absence.message();
                unavailable.put(route.command(), message);
                warnings.add(new Diagnostic(absence.place(), message, ""));
            } else if (!own.isEmpty()) {
                suggestSignature(route, own);
                faults.put(route.command(), List.copyOf(own));
            }
        }
        this.scoped = ScopedParameter.findAll(beans);
        for (ScopedParameter parameter : scoped) {
            Stream.ofNullable(parameter.check(routes, new TypeCheck(converters)))
                    .forEach(errors::add);
        }
    }

    /**
     * Appends a method signature to paste to the last error about the command's {@code function}, so that it is printed
     * after the others.
     */
    @SuppressWarnings("ReferenceEquality")
    private void suggestSignature(Route route, List<Diagnostic> faultsOfCommand) {
        MethodName function = route.command().function();
        int last = faultsOfCommand.size() - 1;
        Diagnostic fault = faultsOfCommand.get(last);
        if (function != null
                && fault.place() == function.place()
                && !fault.message().contains("is ambiguous")
                && !fault.message().startsWith("the result of")) {
            faultsOfCommand.set(last, fault.withSignature(JavaSignature.of(route, function.method(), converters)));
        }
    }

    /** Throws {@link DefinitionException} with every place where the definition and the code disagree. */
    public void requireAllBound() {
        if (!errors.isEmpty()) {
            throw report(errors);
        }
    }

    /** Returns the command's binding. Throws {@link DefinitionException} if the command does not fit its method. */
    public MethodBinding of(Command command) {
        BindingPlan plan = functions.get(command);
        if (plan == null) {
            String reason = unavailable.get(command);
            throw reason != null ? new DefinitionException(reason) : report(faults.getOrDefault(command, errors));
        }
        return plan.binding();
    }

    public boolean isBound(Command command) {
        return functions.containsKey(command);
    }

    private static DefinitionException report(List<Diagnostic> errors) {
        return new DefinitionException(Diagnostic.report(new LinkedHashSet<>(errors), "error"));
    }

    /** Every method that the definition names. */
    public List<MethodBinding> all() {
        List<MethodBinding> all = new ArrayList<>();
        functions.values().forEach(plan -> all.add(plan.binding()));
        helpers.values()
                .forEach(found -> all.add(new MethodBinding(
                        found.beanName(), found.beanType(), found.method(), Map.of(), resultOf(found))));
        return all;
    }

    /** Returns the warnings that {@code --aphelper-check} prints about bindings that are legal but suspect. */
    public List<Diagnostic> warnings() {
        Set<String> readByBeans = new HashSet<>();
        scoped.forEach(parameter -> Stream.ofNullable(parameter.wanted()).forEach(readByBeans::add));
        for (String bean : beans.getBeanDefinitionNames()) {
            Stream.ofNullable(beans.findAnnotationOnBean(bean, ReadsArguments.class, false))
                    .flatMap(reads -> Stream.of(reads.value()))
                    .forEach(readByBeans::add);
        }
        List<Diagnostic> all = new ArrayList<>(warnings);
        all.addAll(BindingLint.warnings(List.copyOf(functions.values()), new TypeCheck(converters), readByBeans));
        all.addAll(uncheckedConstraints());
        return all;
    }

    /** Returns a warning for each method with a constraint, if the application has no validator. */
    public List<Diagnostic> uncheckedConstraints() {
        return ValidationSupport.isAvailable(beans.getBeanClassLoader())
                ? List.of()
                : functions.values().stream()
                        .filter(plan -> ValidationSupport.isAskedFor(plan.binding()))
                        .map(plan -> new Diagnostic(
                                plan.place(),
                                "nothing checks the constraints of "
                                        + plan.binding().shortName(),
                                "add the dependency " + ValidationSupport.DEPENDENCY))
                        .toList();
    }

    private ResultShape resultOf(BeanMethods.Found found) {
        return new ResultShape(found.method(), found.beanType(), beans);
    }

    /** The method behind a {@code complete} or an {@code available}. Throws {@link DefinitionException} if it was not found. */
    BeanMethods.Found helper(MethodName name) {
        BeanMethods.Found found = helpers.get(name);
        if (found == null) {
            throw errors.isEmpty() ? new DefinitionException("the bean of '" + name + "' is absent") : report(errors);
        }
        return found;
    }

    SpringTypeConverter converter(Path directory) {
        return new SpringTypeConverter(converters::find, directory);
    }

    private void bind(Route route) {
        Command command = route.command();
        MethodName function = command.function();
        if (command.availability() != null) {
            bindHelper(
                    command.availability(),
                    AvailabilityMethods::fits,
                    "cannot tell whether a command is available",
                    AvailabilityMethods.EXPECTATION);
        }
        if (function != null) {
            command.runOptions().needs().forEach(bean -> methods.typeOf(bean.name(), bean.place(), any -> true));
        } else {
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
        List<BindingPlan> plans = methods.find(function).stream()
                .map(found -> new BindingPlanner(route, new TypeCheck(converters), function.place())
                        .plan(found, resultOf(found)))
                .toList();
        BindingPlan plan = plans.size() == 1 ? plans.get(0) : chooseOverload(function, plans);
        if (plan != null) {
            errors.addAll(plan.errors());

            if (plan.errors().isEmpty()) {
                functions.put(command, plan);
            }
        }
    }

    /**
     * Chooses among overloads. An overload must take every argument, or a misspelt {@code ids} parameter would select
     * {@code deleteAll()}.
     */
    private @Nullable BindingPlan chooseOverload(MethodName function, List<BindingPlan> plans) {
        List<BindingPlan> possible = plans.stream()
                .filter(plan -> plan.errors().isEmpty() && plan.leftOver().isEmpty())
                .toList();
        int fewestGaps = possible.stream().mapToInt(BindingPlan::gaps).min().orElse(0);
        List<BindingPlan> fitting =
                possible.stream().filter(plan -> plan.gaps() == fewestGaps).toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        } else if (fitting.size() > 1) {
            errors.add(new Diagnostic(
                    function.place(),
                    "'" + function + "' is ambiguous: it is overloaded",
                    "give the command's method a name of its own; the arguments fit " + describe(fitting)));
        } else if (!plans.isEmpty()) {
            errors.add(new Diagnostic(
                    function.place(),
                    "the arguments fit no overload of '" + function + "'",
                    "declare exactly the arguments of one of " + describe(plans)));
        }
        return null;
    }

    private static String describe(List<BindingPlan> plans) {
        return plans.stream()
                .map(plan -> plan.binding().sources().keySet().stream()
                        .map(target -> target.type().getType().getSimpleName() + " " + target.name())
                        .collect(Collectors.joining(", ", "(", ")")))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private void bind(Argument argument, OutputFormats formats) {
        if (argument.action() == Action.OUTPUT_FORMAT) {
            checkFormats(argument, formats);
        }
        BeanName type = argument.valueSpec().bean();
        if (type != null) {
            converters.reserve(type.name());
            expect(type, "a Converter or Function from String", Converter.class, Function.class);
        }
        if (argument.actionSpec().bean() != null) {
            expect(argument.actionSpec().bean(), "an ArgumentAction", ArgumentAction.class);
        }
        if (argument.completer() != null) {
            bindHelper(
                    argument.completer(),
                    CompleterMethods::fits,
                    "cannot supply candidates",
                    "let it take Arguments and a String, or fewer, and return a collection, a stream, an array or a map");
        }
    }

    private void bindHelper(MethodName name, Predicate<Method> fits, String complaint, String fix) {
        List<BeanMethods.Found> named = methods.find(name);
        List<BeanMethods.Found> fitting =
                named.stream().filter(found -> fits.test(found.method())).toList();
        if (fitting.size() == 1) {
            helpers.put(name, fitting.get(0));
        } else if (fitting.size() > 1) {
            errors.add(new Diagnostic(
                    name.place(),
                    "'" + name + "' is ambiguous: it is overloaded",
                    "give the method a name of its own"));
        } else if (!named.isEmpty()) {
            errors.add(new Diagnostic(name.place(), "'" + name + "' " + complaint, fix));
        }
    }

    private void checkFormats(Argument argument, OutputFormats formats) {
        Choices choices = argument.valueSpec().choices();
        Stream.concat(
                        choices == null ? Stream.empty() : choices.texts().stream(),
                        Stream.of(
                                argument.actionSpec().constant(),
                                argument.actionSpec().initial()))
                .filter(name -> name instanceof String text && formats.find(text) == null)
                .distinct()
                .forEach(name -> errors.add(new Diagnostic(
                        argument.place(),
                        "there is no output format '" + name + "'",
                        "declare an OutputFormat bean of that name, or use one of: "
                                + String.join(", ", formats.names()))));
    }

    private void expect(BeanName bean, String wanted, Class<?>... kinds) {
        Predicate<Class<?>> fits = candidate ->
                Stream.of(kinds).anyMatch(kind -> kind.isAssignableFrom(candidate) && takesText(candidate, kind));
        Class<?> type = methods.typeOf(bean.name(), bean.place(), fits);
        if (type != null && !fits.test(type)) {
            errors.add(new Diagnostic(
                    bean.place(), "the bean '" + bean.name() + "' is a " + type.getName(), "it must be " + wanted));
        }
    }

    private static boolean takesText(Class<?> type, Class<?> kind) {
        return ResolvableType.forClass(type).as(kind).getGeneric(0).toClass().isAssignableFrom(String.class);
    }
}
