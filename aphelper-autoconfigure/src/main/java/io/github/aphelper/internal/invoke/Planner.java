package io.github.aphelper.internal.invoke;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import io.github.aphelper.Arg;
import io.github.aphelper.internal.model.Action;
import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.Fault;
import io.github.aphelper.internal.model.Place;
import io.github.aphelper.internal.model.Route;
import io.github.aphelper.internal.outcome.Destinations;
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
final class Planner {
    private final Destinations destinations;
    private final Fit fit;
    private final Place place;
    private final List<Fault> faults;
    private final List<Fault> warnings;
    private final Set<Class<?>> filling = new HashSet<>();

    Planner(Route route, Fit fit, Place place, List<Fault> faults, List<Fault> warnings) {
        this.destinations = new Destinations(route);
        this.fit = fit;
        this.place = place;
        this.faults = faults;
        this.warnings = warnings;
    }

    Binding plan(BeanMethods.Found found, Set<Class<?>> handles) {
        String owner = found.beanType().getSimpleName() + "." + found.method().getName();
        List<Supply> supplies = new ArrayList<>();
        for (Slot slot : Slot.of(found.method(), ResolvableType.forClass(found.beanType()))) {
            Class<?> type = slot.type().getType();
            supplies.add(
                    handles.contains(type) ? new Supply.Handle(type) : supply(slot, "the parameter '%s' of " + owner));
        }
        return new Binding(found.beanName(), found.beanType(), found.method(), supplies);
    }

    private Supply supply(Slot slot, String role) {
        String wanted = slot.wanted();
        String dest = wanted == null ? null : destinations.find(wanted);
        String subject = role.replace("%s", requireNonNullElse(slot.name(), "?"));
        Class<?> type = slot.type().getType();
        String misfit = dest == null ? null : fit.whyNever(destinations, dest, slot.type());
        boolean member = !filling.isEmpty();
        if (dest != null && member && (slot.hasOwnDeserializer() || (misfit != null && readsItself(type)))) {
            return new Supply.Raw(dest);
        } else if (dest != null && misfit == null) {
            warnOfNull(slot, dest, subject);
            fit.strayChoices(destinations, dest, slot.type())
                    .forEach(choice -> warnings.add(new Fault(
                            place,
                            "the choice " + choice + " does not fit " + subject,
                            "make the choices and the type agree")));
            return new Supply.Single(dest, slot.type());
        } else if (holdsOthers(slot, dest) && filling.add(type)) {
            Map<Slot, Supply> members = new LinkedHashMap<>();
            Slot.membersOf(slot.type().getResolvableType())
                    .forEach(inner -> members.put(inner, supply(inner, "'%s' in " + type.getSimpleName())));
            filling.remove(type);
            return new Supply.Filled(type, members);
        } else if (wanted == null) {
            faults.add(new Fault(
                    place,
                    "the name of " + subject + " is not known",
                    "compile with -parameters, or add @Arg(\"name\")"));
        } else if (dest == null) {
            faults.add(new Fault(place, "no argument feeds " + subject, destinations.fix(wanted)));
        } else {
            faults.add(new Fault(
                    place,
                    "the values of '" + dest + "' can never fit " + subject + ": " + misfit,
                    "change the type on one side, or declare a Converter bean"));
        }
        return new Supply.Raw("");
    }

    /** An object whose name is also a destination's is still filled from several, if it has members for them. */
    private boolean holdsOthers(Slot slot, @Nullable String dest) {
        Class<?> type = slot.type().getType();
        if (slot.type().hasAnnotation(Arg.class) || !Slot.isFillable(type)) {
            return false;
        }
        List<Slot> members = Slot.membersOf(slot.type().getResolvableType());
        return dest == null
                ? !members.isEmpty()
                : members.stream().map(Slot::wanted).anyMatch(name -> name != null && destinations.find(name) != null);
    }

    private static boolean readsItself(Class<?> type) {
        return Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                .anyMatch(
                        creator -> creator.isAnnotationPresent(JsonCreator.class) && creator.getParameterCount() == 1);
    }

    private void warnOfNull(Slot slot, String dest, String subject) {
        List<Argument> writers = destinations.writersOf(dest);
        boolean mayBeNull = !writers.isEmpty()
                && writers.stream()
                        .allMatch(argument -> !argument.isRequired()
                                && argument.action() != Action.COUNT
                                && argument.fallback().prompt() == null
                                && (argument.effect().initial() == null || !argument.hasInitialValue()));
        if (mayBeNull && slot.type().isPrimitive() && slot.type().getType() != boolean.class && !slot.hasOwnDefault()) {
            warnings.add(new Fault(
                    place,
                    "'" + dest + "' is optional, but " + subject + " cannot be null",
                    "give it a default, make it required, or use Optional"));
        }
    }
}
