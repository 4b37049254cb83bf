package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.github.aphelper.Arg;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.Destinations;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Works out what feeds each parameter of one method for one command, and reports what cannot be fed. */
final class BindingPlanner {
    private final Destinations destinations;
    private final TypeCheck fit;
    private final Place place;
    private final List<Diagnostic> errors;
    private final List<Diagnostic> warnings;
    private final Set<Class<?>> filling = new HashSet<>();

    BindingPlanner(Route route, TypeCheck fit, Place place, List<Diagnostic> errors, List<Diagnostic> warnings) {
        this.destinations = new Destinations(route);
        this.fit = fit;
        this.place = place;
        this.errors = errors;
        this.warnings = warnings;
    }

    MethodBinding plan(BeanMethods.Found found, Set<Class<?>> handles) {
        String owner = found.beanType().getSimpleName() + "." + found.method().getName();
        List<ParameterSource> sources = new ArrayList<>();
        for (BindingTarget target : BindingTarget.of(found.method(), ResolvableType.forClass(found.beanType()))) {
            Class<?> type = target.type().getType();
            sources.add(
                    handles.contains(type)
                            ? new ParameterSource.Handle(type)
                            : source(target, "the parameter '%s' of " + owner));
        }
        return new MethodBinding(found.beanName(), found.beanType(), found.method(), sources);
    }

    private ParameterSource source(BindingTarget target, String role) {
        String wanted = target.wanted();
        String dest = wanted == null ? null : destinations.find(wanted);
        String subject = role.replace("%s", requireNonNullElse(target.name(), "?"));
        Class<?> type = target.type().getType();
        String mismatch = dest == null ? null : fit.mismatch(destinations, dest, target.type());
        boolean member = !filling.isEmpty();
        if (dest != null && member && (target.hasOwnDeserializer() || (mismatch != null && readsItself(type)))) {
            return new ParameterSource.Raw(dest);
        } else if (dest != null && mismatch == null) {
            warnOfNull(target, dest, subject);
            fit.unconvertibleChoices(destinations, dest, target.type())
                    .forEach(choice -> warnings.add(new Diagnostic(
                            place,
                            "the choice " + choice + " does not fit " + subject,
                            "make the choices and the type agree")));
            return new ParameterSource.Single(dest, target.type());
        } else if (holdsOthers(target, dest) && filling.add(type)) {
            Map<BindingTarget, ParameterSource> members = new LinkedHashMap<>();
            BindingTarget.membersOf(target.type().getResolvableType())
                    .forEach(inner -> members.put(inner, source(inner, "'%s' in " + type.getSimpleName())));
            filling.remove(type);
            return new ParameterSource.Filled(type, members);
        } else if (wanted == null) {
            errors.add(new Diagnostic(
                    place,
                    "the name of " + subject + " is not known",
                    "compile with -parameters, or add @Arg(\"name\")"));
        } else if (dest == null) {
            errors.add(new Diagnostic(place, "no argument feeds " + subject, destinations.fix(wanted)));
        } else {
            errors.add(new Diagnostic(
                    place,
                    "the values of '" + dest + "' can never fit " + subject + ": " + mismatch,
                    "change the type on one side, or declare a Converter bean"));
        }
        return new ParameterSource.Raw("");
    }

    /**
     * Whether the target is an object to fill from several destinations. A {@code Server server} is, even beside a
     * destination {@code server}, if one of its members names a destination.
     */
    private boolean holdsOthers(BindingTarget target, @Nullable String dest) {
        Class<?> type = target.type().getType();
        if (target.type().hasAnnotation(Arg.class) || !BindingTarget.isFillable(type)) {
            return false;
        }
        List<BindingTarget> members = BindingTarget.membersOf(target.type().getResolvableType());
        return dest == null
                ? !members.isEmpty()
                : members.stream()
                        .map(BindingTarget::wanted)
                        .anyMatch(name -> name != null && destinations.find(name) != null);
    }

    private static boolean readsItself(Class<?> type) {
        return Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                .anyMatch(
                        creator -> creator.isAnnotationPresent(JsonCreator.class) && creator.getParameterCount() == 1);
    }

    private void warnOfNull(BindingTarget target, String dest, String subject) {
        List<Argument> writers = destinations.writersOf(dest);
        boolean mayBeNull = !writers.isEmpty()
                && writers.stream()
                        .allMatch(argument -> !argument.isRequired()
                                && argument.action() != Action.COUNT
                                && argument.fallback().prompt() == null
                                && (argument.actionSpec().initial() == null || !argument.hasInitialValue()));
        if (mayBeNull
                && target.type().isPrimitive()
                && target.type().getType() != boolean.class
                && !target.hasOwnDefault()) {
            warnings.add(new Diagnostic(
                    place,
                    "'" + dest + "' is optional, but " + subject + " cannot be null",
                    "give it a default, make it required, or use Optional"));
        }
    }
}
