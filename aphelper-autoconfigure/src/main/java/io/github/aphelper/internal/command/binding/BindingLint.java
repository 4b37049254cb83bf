package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.Arg;
import io.github.aphelper.internal.core.lint.ArgumentLint;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Choices;
import io.github.aphelper.internal.core.model.Condition;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Operator;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Suppress;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.outcome.Destinations;
import io.github.aphelper.internal.core.python.PyValues;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;

/**
 * Finds the bindings that work but are probably not meant, such as a flag that no parameter takes. Only
 * {@code --aphelper-check} calls this class, so no other run pays for the conversions that are tried here.
 */
final class BindingLint {
    private final List<BindingPlan> plans;
    private final TypeCheck typeCheck;
    private final Set<String> readByBeans;
    private final List<Diagnostic> warnings = new ArrayList<>();

    private BindingLint(List<BindingPlan> plans, TypeCheck typeCheck, Set<String> readByBeans) {
        this.plans = plans;
        this.typeCheck = typeCheck;
        this.readByBeans = readByBeans;
    }

    /**
     * Returns the warnings for the plans. {@code readByBeans} names the arguments that filters, interceptors and
     * command-scoped beans read.
     */
    static List<Diagnostic> warnings(List<BindingPlan> plans, TypeCheck typeCheck, Set<String> readByBeans) {
        BindingLint lint = new BindingLint(plans, typeCheck, readByBeans);
        plans.forEach(lint::check);
        lint.checkUnusedArguments();
        return lint.warnings;
    }

    private void check(BindingPlan plan) {
        if (MethodShape.hasUnreadableDefaults(plan.binding().method())) {
            warnings.add(new Diagnostic(
                    plan.place(),
                    "the default values of " + plan.binding().shortName() + " are not used without kotlin-reflect",
                    "add the dependency org.jetbrains.kotlin:kotlin-reflect"));
        }
        Destinations destinations = new Destinations(plan.route());
        for (BindingPlan.Assignment assignment : plan.assignments()) {
            if (assignment.source() instanceof ParameterSource.Single) {
                checkNull(assignment, destinations.writersOf(assignment.dest()), plan.place());
                checkValues(assignment, destinations, plan.place());
                checkContainer(assignment, destinations, plan.place());
                destinations.writersOf(assignment.dest()).stream()
                        .filter(plan.binding()::defeatsAtomic)
                        .forEach(argument -> warnings.add(new Diagnostic(
                                argument.place(),
                                MethodBinding.atomicNeedsStream(argument),
                                "change the type of " + assignment.subject() + ", or remove 'atomic'")));
            }
        }
        plan.assignments().stream()
                .collect(Collectors.groupingBy(BindingPlan.Assignment::dest, LinkedHashMap::new, Collectors.toList()))
                .forEach((dest, assignments) -> checkShared(dest, assignments, plan.place()));
    }

    private void checkNull(BindingPlan.Assignment assignment, List<Argument> writers, Place place) {
        BindingTarget target = assignment.target();
        boolean mayBeNull = !writers.isEmpty()
                && writers.stream()
                        .allMatch(argument -> !argument.isRequired()
                                && !argument.action().counts()
                                && argument.fallback().prompt() == null
                                && (argument.actionSpec().initial() == null || !argument.hasInitialValue()));
        boolean refusesNull = target.type().isPrimitive()
                || (target.need() == BindingTarget.Need.NOT_NULL
                        && SpringTypeConverter.contentOf(target.type()) == null);
        if (mayBeNull && refusesNull && target.type().getType() != boolean.class && !target.hasOwnDefault()) {
            warnings.add(new Diagnostic(
                    place,
                    "'" + assignment.dest() + "' is optional, but " + assignment.subject() + " cannot be null",
                    "give it a default, make it required, or use Optional"));
        }
    }

    private void checkContainer(BindingPlan.Assignment assignment, Destinations destinations, Place place) {
        TypeDescriptor type = assignment.target().type();
        Class<?> refused = Containers.firstNotCreatable(type);
        if (refused != null && !typeCheck.isMadeByApplication(destinations, assignment.dest(), type)) {
            warnings.add(
                    new Diagnostic(
                            place,
                            "the starter cannot create a " + refused.getSimpleName() + " for " + assignment.subject(),
                            "use one of the JDK's collections, give the class a constructor without parameters, or declare a Converter bean"));
        }
    }

    /** Converts each value that the definition itself holds, as a run would. */
    private void checkValues(BindingPlan.Assignment assignment, Destinations destinations, Place place) {
        TypeDescriptor type = assignment.target().type();
        for (Argument writer : destinations.writersOf(assignment.dest())) {
            if (writer.valueSpec().bean() != null
                    || writer.action() == Action.BEAN
                    || writer.action() == Action.CONFIG_FILE) {
                continue;
            }
            Choices choices = writer.action() == Action.COMMAND
                    ? null
                    : writer.valueSpec().choices();
            for (Object choice : choices == null ? List.of() : choices.values()) {
                if (typeCheck.whyNotConvertible(parsed(choice, writer), writer, type) != null) {
                    warnings.add(new Diagnostic(
                            place,
                            "the choice " + PyValues.repr(writer.masked(choice)) + " does not fit "
                                    + assignment.subject(),
                            "make the choices and the type agree"));
                }
            }
            Class<?> item = TypeCheck.itemOf(type).getType();
            if (item.isEnum()
                    && choices == null
                    && writer.arity().max() > 0
                    && writer.valueSpec().effectiveType() == ValueType.STR
                    && writer.completer() == null
                    && !typeCheck.isMadeByApplication(destinations, assignment.dest(), TypeCheck.itemOf(type))) {
                warnings.add(new Diagnostic(
                        writer.place(),
                        writer.label() + " takes a " + item.getSimpleName()
                                + ", but help and Tab do not know its constants",
                        "write \"type\": \"enum:" + requireNonNullElse(item.getCanonicalName(), item.getName())
                                + "\""));
            }
            checkValue("default", writer.actionSpec().initial(), writer, assignment);
            checkValue("const", writer.actionSpec().constant(), writer, assignment);
        }
        Object constant = destinations.constant(assignment.dest());
        String reason = constant == null ? null : typeCheck.whyNotConvertible(constant, null, type);
        if (reason != null) {
            warnings.add(new Diagnostic(
                    place,
                    "the constant '" + assignment.dest() + "' does not fit " + assignment.subject() + ": " + reason,
                    "correct it"));
        }
    }

    private void checkValue(String key, @Nullable Object written, Argument writer, BindingPlan.Assignment assignment) {
        if (written == null || written == Suppress.SUPPRESS) {
            return;
        }
        String subject = "the " + key + " " + PyValues.repr(writer.masked(written));
        Object value = parsed(written, writer);
        String reason =
                typeCheck.whyNotConvertible(value, writer, assignment.target().type());
        Class<?> item = TypeCheck.itemOf(assignment.target().type()).getType();
        if (reason != null) {
            warnings.add(new Diagnostic(
                    writer.place(),
                    subject + " does not fit " + assignment.subject() + ": " + reason,
                    "correct it, or every run that uses it fails"));
        } else if ((item == Path.class || item == File.class)
                && value instanceof String
                && ArgumentLint.isUnexpanded(value)) {
            warnings.add(ArgumentLint.unexpanded(writer, subject));
        }
    }

    /** Returns the value as the parser would deliver it: a string is split and converted to the argument's type. */
    private static @Nullable Object parsed(@Nullable Object written, Argument writer) {
        ValueSpec spec = writer.valueSpec();
        if (!(written instanceof String word)) {
            return written;
        }
        return spec.split() == null
                ? spec.read(word)
                : spec.pieces(word).stream()
                        .map(spec::read)
                        .filter(Objects::nonNull)
                        .toList();
    }

    /**
     * Warns if one destination sets several targets. In {@code addVisit(int id, Visit visit)}, the owner's id would
     * also become {@code Visit.id}, and overwrite another row.
     */
    private void checkShared(String dest, List<BindingPlan.Assignment> assignments, Place place) {
        if (assignments.size() > 1
                && assignments.stream()
                        .anyMatch(assignment -> assignment.isMember()
                                && !assignment.target().type().hasAnnotation(Arg.class))) {
            warnings.add(new Diagnostic(
                    place,
                    "'" + dest + "' sets "
                            + assignments.stream()
                                    .map(BindingPlan.Assignment::subject)
                                    .distinct()
                                    .collect(Collectors.joining(" and also ")),
                    "give the argument a destination that only one of them has; if all are meant, mark the members with @Arg(\""
                            + dest + "\")"));
        }
    }

    /**
     * Warns about arguments that nothing reads. A command's method must take the command's own arguments. A group's
     * argument or a global option needs only one command that takes it. A bean that declares that it reads an argument
     * counts for all commands.
     */
    @SuppressWarnings("ReferenceEquality")
    private void checkUnusedArguments() {
        IdentityHashMap<Place, List<BindingPlan>> reached = new IdentityHashMap<>();
        IdentityHashMap<Place, Argument> arguments = new IdentityHashMap<>();

        for (BindingPlan plan : plans) {
            Destinations destinations = new Destinations(plan.route());
            List<@Nullable String> read =
                    readByBeans.stream().map(destinations::find).toList();

            plan.route().levels().stream()
                    .flatMap(level -> level.command().signature().arguments().stream())
                    .filter(argument -> BindingPlan.isForMethod(argument)
                            && !read.contains(argument.dest())
                            && !argument.isDeprecated()
                            && !isAcknowledgement(argument, plan.route()))
                    .forEach(argument -> {
                        arguments.put(argument.place(), argument);
                        reached.computeIfAbsent(argument.place(), place -> new ArrayList<>())
                                .add(plan);
                    });
        }

        arguments.forEach((place, argument) -> {
            List<BindingPlan> users = requireNonNull(reached.get(place));
            List<BindingPlan> owners = users.stream()
                    .filter(plan -> plan.leftOver().stream().anyMatch(own -> own.place() == place))
                    .toList();
            if (!owners.isEmpty()
                    && (users.size() == 1 || owners.get(0).route().command().children() == null)) {
                warnUnused(argument, owners);
            } else if (users.stream().noneMatch(plan -> plan.takes(argument))) {
                warnUnused(argument, users);
            }
        });
    }

    private void warnUnused(Argument argument, List<BindingPlan> plans) {
        String methods = plans.stream()
                .map(plan -> plan.binding().shortName())
                .distinct()
                .collect(Collectors.joining(", "));
        warnings.add(new Diagnostic(
                argument.place(),
                argument.label() + " does nothing: no parameter of " + methods + " takes '" + argument.dest() + "'",
                "add a parameter of that name, or remove the argument"
                        + (argument.isGlobal() || plans.size() > 1
                                ? "; if a filter or an interceptor reads it, give that bean @ReadsArguments(\""
                                        + argument.dest() + "\")"
                                : "")));
    }

    /**
     * Returns whether a rule requires this flag, such as {@code --force}. Such a flag has a purpose even if no
     * parameter takes it.
     */
    private static boolean isAcknowledgement(Argument argument, Route route) {
        return argument.action().isSwitch()
                && route.levels().stream()
                        .flatMap(level -> level.command().rules().stream())
                        .flatMap(rule -> rule.requirements().stream())
                        .anyMatch(requirement -> asksFor(requirement, argument.dest()));
    }

    private static boolean asksFor(Condition.Combined requirement, String dest) {
        return requirement.operator() == Operator.AND
                && requirement.operands().stream()
                        .anyMatch(operand -> operand instanceof Condition.IsSet test
                                && test.subject().dest().equals(dest));
    }
}
