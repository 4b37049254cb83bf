package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.github.aphelper.Arg;
import io.github.aphelper.Arguments;
import io.github.aphelper.Progress;
import io.github.aphelper.Prompter;
import io.github.aphelper.Streams;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.RunOptions;
import io.github.aphelper.internal.core.outcome.Destinations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.ResolvableType;

/** Works out what feeds each parameter of one method for one command, and reports what cannot be fed. */
final class BindingPlanner {
    private static final Set<Class<?>> HANDLES = Set.of(Arguments.class, Streams.class, Progress.class, Prompter.class);

    private final Route route;
    private final Destinations destinations;
    private final TypeCheck typeCheck;
    private final Place place;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Set<Class<?>> filling = new HashSet<>();
    private final Set<String> used = new HashSet<>();
    private boolean takesAll;

    /** Kotlin parameters that no argument feeds. They are errors only if an argument is left over, as after a typo. */
    private final List<Diagnostic> unfed = new ArrayList<>();

    /**
     * How a method would be called.
     *
     * @param leftOver the destinations of the command's own arguments that the method does not take
     */
    record Plan(MethodBinding binding, List<Diagnostic> errors, List<Diagnostic> warnings, List<String> leftOver) {}

    BindingPlanner(Route route, TypeCheck typeCheck, Place place) {
        this.route = route;
        this.destinations = new Destinations(route);
        this.typeCheck = typeCheck;
        this.place = place;
    }

    Plan plan(BeanMethods.Found found) {
        String owner = found.beanType().getSimpleName() + "." + BeanMethods.nameOf(found.method());
        Map<BindingTarget, ParameterSource> sources = new LinkedHashMap<>();
        MethodBinding binding = new MethodBinding(found.beanName(), found.beanType(), found.method(), sources);
        Diagnostic refusal = MethodShape.refusal(binding, owner, place);
        if (refusal != null) {
            return new Plan(binding, List.of(refusal), List.of(), List.of());
        }
        if (MethodShape.hasUnreadableDefaults(found.method())) {
            warnings.add(new Diagnostic(
                    place,
                    "the default values of " + owner + " are not used without kotlin-reflect",
                    "add the dependency org.jetbrains.kotlin:kotlin-reflect"));
        }
        for (BindingTarget target : MethodShape.parameters(found.method(), ResolvableType.forClass(found.beanType()))) {
            Class<?> type = target.type().getType();
            takesAll |= type == Arguments.class;
            sources.put(
                    target,
                    HANDLES.contains(type)
                            ? new ParameterSource.Handle(type)
                            : source(target, "the parameter '%s' of " + owner));
        }
        List<String> leftOver = route.command().signature().arguments().stream()
                .filter(argument ->
                        !takesAll && !argument.isGlobal() && !argument.action().isForLibrary())
                .filter(argument -> argument.action() != Action.COMMAND && !answersConfirmation(argument))
                .map(Argument::dest)
                .filter(dest ->
                        !used.contains(dest) && !destinations.writersOf(dest).isEmpty())
                .distinct()
                .toList();
        if (!leftOver.isEmpty()) {
            errors.addAll(unfed);
        }
        return new Plan(binding, errors, warnings, leftOver);
    }

    private boolean answersConfirmation(Argument argument) {
        RunOptions.Confirmation confirmation = route.command().runOptions().confirmation();
        return confirmation != null && confirmation.yes().dest().equals(argument.dest());
    }

    private ParameterSource source(BindingTarget target, String role) {
        String wanted = target.wanted();
        String dest = wanted == null ? null : destinations.find(wanted);
        String subject = role.replace("%s", requireNonNullElse(target.name(), "?"));
        String mismatch = dest == null ? null : typeCheck.mismatch(destinations, dest, target.type());
        if (target.need() == BindingTarget.Need.INCIDENTAL && (dest == null || mismatch != null)) {
            return new ParameterSource.Omitted();
        } else if (dest != null
                && !filling.isEmpty()
                && (target.hasOwnDeserializer()
                        || (mismatch != null && readsItself(target.type().getType())))) {
            used.add(dest);
            return new ParameterSource.Raw(dest);
        } else if (dest != null && mismatch == null) {
            used.add(dest);
            warn(target, dest, subject);
            return new ParameterSource.Single(dest);
        }
        ObjectType object = objectToFill(target, dest);
        if (object != null && filling.add(object.javaClass())) {
            return fill(object);
        } else if (wanted == null) {
            errors.add(new Diagnostic(
                    place,
                    "the name of " + subject + " is not known",
                    "compile with -parameters, or add @Arg(\"name\")"));
        } else if (dest == null) {
            (target.need() == BindingTarget.Need.KOTLIN_DEFAULT ? unfed : errors)
                    .add(new Diagnostic(place, "no argument feeds " + subject, howToFeed(target, wanted)));
        } else {
            errors.add(new Diagnostic(
                    place,
                    "the values of '" + dest + "' can never fit " + subject + ": " + mismatch,
                    "change the type on one side, or declare a Converter bean"));
        }
        return new ParameterSource.Omitted();
    }

    private ParameterSource fill(ObjectType object) {
        Map<BindingTarget, ParameterSource> members = new LinkedHashMap<>();
        String role = "'%s' in " + object.javaClass().getSimpleName();
        for (BindingTarget member : object.members()) {
            members.put(member, source(member, role));
            if (ConstraintCheck.isOutOfReach(member, object.javaClass())) {
                errors.add(new Diagnostic(
                        place,
                        "Bean Validation cannot see the constraint on "
                                + role.replace("%s", String.valueOf(member.name())),
                        "move the constraint from the parameter to the field"));
            }
        }
        filling.remove(object.javaClass());
        return new ParameterSource.Filled(object, members);
    }

    private String howToFeed(BindingTarget target, String wanted) {
        Class<?> type = target.type().getType();
        boolean own = !type.isPrimitive()
                && !type.isArray()
                && !type.isEnum()
                && !KotlinDetector.isInlineClass(type)
                && !type.getName().startsWith("java.");
        return destinations.fix(wanted)
                + (own && !target.type().hasAnnotation(Arg.class)
                        ? " (" + type.getSimpleName()
                                + " cannot be filled from several arguments: Jackson finds no constructor, builder or setters for that)"
                        : "");
    }

    /**
     * The target as an object to fill from several destinations. A {@code Server server} is one, even beside a
     * destination {@code server}, if one of its members names a destination.
     */
    private @Nullable ObjectType objectToFill(BindingTarget target, @Nullable String dest) {
        ObjectType object = target.type().hasAnnotation(Arg.class)
                ? null
                : ObjectType.of(target.type().getResolvableType());
        if (object == null) {
            return null;
        }
        boolean fed = object.members().stream()
                .map(BindingTarget::wanted)
                .anyMatch(name -> name != null && destinations.find(name) != null);
        boolean asks = object.members().stream().anyMatch(member -> member.need() != BindingTarget.Need.INCIDENTAL);
        return fed || (dest == null && asks) ? object : null;
    }

    private static boolean readsItself(Class<?> type) {
        return Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                .anyMatch(
                        creator -> creator.isAnnotationPresent(JsonCreator.class) && creator.getParameterCount() == 1);
    }

    private void warn(BindingTarget target, String dest, String subject) {
        List<Argument> writers = destinations.writersOf(dest);
        boolean mayBeNull = !writers.isEmpty()
                && writers.stream()
                        .allMatch(argument -> !argument.isRequired()
                                && argument.action() != Action.COUNT
                                && argument.fallback().prompt() == null
                                && (argument.actionSpec().initial() == null || !argument.hasInitialValue()));
        boolean refusesNull = target.type().isPrimitive()
                || (target.need() == BindingTarget.Need.NOT_NULL
                        && SpringTypeConverter.contentOf(target.type()) == null);
        if (mayBeNull && refusesNull && target.type().getType() != boolean.class && !target.hasOwnDefault()) {
            warnings.add(new Diagnostic(
                    place,
                    "'" + dest + "' is optional, but " + subject + " cannot be null",
                    "give it a default, make it required, or use Optional"));
        }
        typeCheck
                .unconvertibleChoices(destinations, dest, target.type())
                .forEach(choice -> warnings.add(new Diagnostic(
                        place,
                        "the choice " + choice + " does not fit " + subject,
                        "make the choices and the type agree")));
    }
}
