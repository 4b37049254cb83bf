package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.github.aphelper.Arg;
import io.github.aphelper.Arguments;
import io.github.aphelper.ExitCode;
import io.github.aphelper.Progress;
import io.github.aphelper.Prompter;
import io.github.aphelper.Streams;
import io.github.aphelper.internal.command.result.ResultShape;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.Destinations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.ResolvableType;

/** Finds the argument for each parameter of a command's method, and reports each parameter that has none. */
final class BindingPlanner {
    private static final Set<Class<?>> HANDLES =
            Set.of(Arguments.class, Streams.class, Progress.class, Prompter.class, ExitCode.class);

    /** The destinations that fill each of Spring Data's types. */
    private static final Map<String, List<String>> PAGING = Map.of(
            "org.springframework.data.domain.Pageable", List.of("page", "size", "sort"),
            "org.springframework.data.domain.PageRequest", List.of("page", "size", "sort"),
            "org.springframework.data.domain.Sort", List.of("sort"),
            "org.springframework.data.domain.Limit", List.of("limit"));

    private final Route route;
    private final Destinations destinations;
    private final TypeCheck typeCheck;
    private final Place place;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final Set<Class<?>> filling = new HashSet<>();
    private final List<BindingPlan.Assignment> assignments = new ArrayList<>();

    /** The destinations that are matched directly by the method's parameters, or by members of the objects planned so far. */
    private final Set<String> claimed = new HashSet<>();

    private int gaps;

    /** Kotlin parameters without a matching argument. They are errors only if an argument is left over, as after a typo. */
    private final List<Diagnostic> unfed = new ArrayList<>();

    BindingPlanner(Route route, TypeCheck typeCheck, Place place) {
        this.route = route;
        this.destinations = new Destinations(route);
        this.typeCheck = typeCheck;
        this.place = place;
    }

    BindingPlan plan(BeanMethods.Found found, ResultShape result) {
        Map<BindingTarget, ParameterSource> sources = new LinkedHashMap<>();
        MethodBinding binding = new MethodBinding(found.beanName(), found.beanType(), found.method(), sources, result);
        Diagnostic refusal = MethodShape.refusal(binding, binding.shortName(), place);
        if (refusal != null) {
            return new BindingPlan(route, place, binding, List.of(), List.of(refusal), 0);
        }
        List<BindingTarget> parameters =
                MethodShape.parameters(found.method(), ResolvableType.forClass(found.beanType()));
        claim(parameters);
        for (BindingTarget target : parameters) {
            Class<?> type = target.type().getType();
            sources.put(
                    target,
                    HANDLES.contains(type)
                            ? new ParameterSource.Handle(type)
                            : source(target, "the parameter '%s' of " + binding.shortName()));
        }
        if (!unfed.isEmpty()
                && !new BindingPlan(route, place, binding, assignments, errors, gaps)
                        .leftOver()
                        .isEmpty()) {
            errors.addAll(unfed);
        }
        return new BindingPlan(route, place, binding, assignments, errors, gaps);
    }

    private ParameterSource source(BindingTarget target, String role) {
        String wanted = target.wanted();
        String dest = destOf(target);
        String subject = role.replace("%s", requireNonNullElse(target.name(), "?"));
        List<String> paging = PAGING.get(target.type().getType().getName());
        if (paging != null && (dest == null || !typeCheck.isMadeByApplication(destinations, dest, target.type()))) {
            return paging(target, paging, subject);
        }
        String mismatch = dest == null ? null : typeCheck.mismatch(destinations, dest, target.type());
        if (target.need() == BindingTarget.Need.INCIDENTAL && (dest == null || mismatch != null)) {
            return new ParameterSource.Omitted();
        } else if (dest != null
                && !filling.isEmpty()
                && (target.hasOwnDeserializer()
                        || (mismatch != null && readsItself(target.type().getType())))) {
            return assign(new ParameterSource.Raw(dest), dest, target, subject);
        } else if (dest != null && mismatch == null) {
            return assign(new ParameterSource.Single(dest), dest, target, subject);
        }
        ObjectType object = objectToFill(target, dest);
        if (dest == null
                && target.need() == BindingTarget.Need.KEEPS_OWN
                && !target.type().hasAnnotation(Arg.class)
                && !isWanted(object, new HashMap<>())) {
            gaps++;
        } else if (object != null && filling.add(object.javaClass())) {
            return fill(object, subject);
        } else if (wanted == null) {
            errors.add(new Diagnostic(
                    place,
                    "the name of " + subject + " is not known",
                    "compile with -parameters, or add @Arg(\"name\")"));
        } else if (dest == null) {
            (target.need() == BindingTarget.Need.KOTLIN_DEFAULT ? unfed : errors)
                    .add(new Diagnostic(place, "no argument matches " + subject, howToSupply(target, wanted)));
        } else {
            errors.add(new Diagnostic(
                    place,
                    "the values of '" + dest + "' can never fit " + subject + ": " + mismatch,
                    "change the type on one side, or declare a Converter bean"));
        }
        return new ParameterSource.Omitted();
    }

    private ParameterSource assign(ParameterSource source, String dest, BindingTarget target, String subject) {
        assignments.add(new BindingPlan.Assignment(dest, target, source, subject, !filling.isEmpty()));
        return source;
    }

    private ParameterSource paging(BindingTarget target, List<String> names, String subject) {
        List<String> found =
                names.stream().filter(name -> destinations.find(name) != null).toList();
        boolean hasDefaults = PagingParameters.hasDefaults(target.type());
        if (found.isEmpty() && target.hasOwnDefault()) {
            gaps++;
            return new ParameterSource.Omitted();
        } else if (found.isEmpty() && !hasDefaults) {
            errors.add(new Diagnostic(
                    place,
                    "no argument matches " + subject,
                    "declare an argument with the destination " + String.join(" or ", names)));
        }
        // With only --sort, findAll(Sort) fits better than findAll(Pageable).
        gaps += 1 + names.size() - found.size();
        ParameterSource source = new ParameterSource.Paging(Set.copyOf(found));
        found.forEach(name -> assign(source, requireNonNull(destinations.find(name)), target, subject));
        return source;
    }

    /**
     * Decides whether to fill the object that a setter takes. It is filled if each of its members has an argument, or
     * if one member has an argument that no enclosing parameter or object takes. So {@code --name} sets
     * {@code Pet.name}, and does not also create a {@code PetType} of that name.
     */
    private boolean isWanted(@Nullable ObjectType object, Map<Class<?>, Boolean> known) {
        if (object == null || filling.contains(object.javaClass())) {
            return false;
        }
        if (known.putIfAbsent(object.javaClass(), false) == null) {
            boolean all = object.members().stream().anyMatch(member -> member.need() != BindingTarget.Need.INCIDENTAL);
            boolean own = false;
            for (BindingTarget member : object.members()) {
                String dest = destOf(member);
                boolean hasArgument =
                        dest != null || isWanted(ObjectType.of(member.type().getResolvableType()), known);
                all &= hasArgument
                        || member.need() == BindingTarget.Need.INCIDENTAL
                        || member.need() == BindingTarget.Need.KOTLIN_DEFAULT;
                own |= hasArgument && !claimed.contains(dest);
            }
            known.put(object.javaClass(), all || own);
        }
        return Boolean.TRUE.equals(known.get(object.javaClass()));
    }

    private @Nullable String destOf(BindingTarget target) {
        String wanted = target.wanted();
        return wanted == null ? null : destinations.find(wanted);
    }

    private void claim(List<BindingTarget> targets) {
        targets.stream().map(this::destOf).filter(Objects::nonNull).forEach(claimed::add);
    }

    private ParameterSource fill(ObjectType object, String subject) {
        Map<BindingTarget, ParameterSource> members = new LinkedHashMap<>();
        String role = "'%s' in " + object.javaClass().getSimpleName();
        int findings = assignments.size() + errors.size();
        int gapsBefore = gaps;
        claim(object.members());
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
        if (assignments.size() + errors.size() == findings
                && gaps > gapsBefore
                && members.values().stream().allMatch(ParameterSource.Omitted.class::isInstance)) {
            errors.add(new Diagnostic(
                    place,
                    "no argument matches " + subject,
                    "declare an argument for one of its members: "
                            + object.members().stream()
                                    .map(BindingTarget::wanted)
                                    .collect(Collectors.joining(", "))));
        }
        return new ParameterSource.Filled(object, members);
    }

    private String howToSupply(BindingTarget target, String wanted) {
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
     * Returns the target's type as an object to fill from several destinations, or null if it is not filled that way. A
     * parameter {@code Server server} is filled if one of its members matches a destination, even if there is also a
     * destination {@code server}.
     */
    private @Nullable ObjectType objectToFill(BindingTarget target, @Nullable String dest) {
        ObjectType object = target.type().hasAnnotation(Arg.class)
                ? null
                : ObjectType.of(target.type().getResolvableType());
        if (object == null) {
            return null;
        }
        boolean hasArgument = object.members().stream().anyMatch(member -> destOf(member) != null);
        boolean asks = object.members().stream().anyMatch(member -> member.need() != BindingTarget.Need.INCIDENTAL);
        return hasArgument || (dest == null && asks) ? object : null;
    }

    private static boolean readsItself(Class<?> type) {
        return Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                .anyMatch(
                        creator -> creator.isAnnotationPresent(JsonCreator.class) && creator.getParameterCount() == 1);
    }
}
