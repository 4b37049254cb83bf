package io.github.aphelper.internal.tools;

import io.github.aphelper.internal.model.Action;
import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.Choices;
import io.github.aphelper.internal.model.Domain;
import io.github.aphelper.internal.model.Fault;
import io.github.aphelper.internal.model.Place;
import io.github.aphelper.internal.model.Suppress;
import io.github.aphelper.internal.model.ValueType;
import io.github.aphelper.internal.python.PyValues;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds what is legal in an argument but probably not meant. */
final class Suspects {
    private Suspects() {}

    static void inArgument(Argument argument, Collection<Fault> warnings) {
        Domain domain = argument.domain();
        ValueType type = domain.effectiveType();
        Object initial = argument.effect().initial();
        Place place = argument.place();
        if (argument.action().takesValues() && argument.action() != Action.BEAN && type != ValueType.BEAN) {
            inValue("default", initial, argument, warnings);
            inValue("const", argument.effect().constant(), argument, warnings);
        }
        for (Object choice : domain.choices() == null || argument.action() == Action.COMMAND
                ? List.of()
                : domain.choices().values()) {
            Object typed = type.read(PyValues.str(choice));
            if (typed == null || (type.isPythons() && !new Choices(Collections.singletonList(choice)).allows(typed))) {
                warnings.add(new Fault(
                        place,
                        "no word gives the choice " + PyValues.repr(argument.masked(choice)),
                        "make the choices match the type " + type.spelling()));
            }
        }
        if (initial == null || initial == Suppress.SUPPRESS) {
            return;
        }
        boolean adds = argument.action() == Action.APPEND
                || argument.action() == Action.EXTEND
                || argument.action() == Action.APPEND_CONST;
        if (argument.isRequired() && !adds && argument.action().takesValues()) {
            warnings.add(new Fault(place, "the default of a required argument is never used", "remove one of the two"));
        } else if (argument.fallback().prompt() != null) {
            warnings.add(new Fault(
                    place, "an argument with a default is never asked for", "remove the default or the prompt"));
        } else if (adds && !(initial instanceof List) && type != ValueType.KEY_VALUE) {
            warnings.add(new Fault(place, "nothing can be added to this default", "make the default a list"));
        } else if (argument.action().isSwitch() && initial instanceof String text && !text.isEmpty()) {
            warnings.add(new Fault(
                    place, "this default is text, which counts as set", "write true or false, without quotes"));
        } else if (argument.action() == Action.COUNT && !(initial instanceof Number)) {
            warnings.add(new Fault(place, "counting cannot start from this default", "make the default a number"));
        }
    }

    private static void inValue(String key, @Nullable Object written, Argument argument, Collection<Fault> warnings) {
        Domain domain = argument.domain();
        ValueType type = domain.effectiveType();
        for (Object item : written instanceof List<?> list ? list : Collections.singleton(written)) {
            if (item == null || item == Suppress.SUPPRESS) {
                continue;
            }
            Object value = item instanceof String text ? type.read(text) : item;
            String subject = "the " + key + " " + PyValues.repr(argument.masked(item));
            if (value == null) {
                warnings.add(new Fault(
                        argument.place(),
                        subject + " is no valid " + type.spelling(),
                        "correct it, or every run that uses it fails"));
            } else if (domain.choices() != null && !isChoice(value, domain.choices(), type)) {
                warnings.add(new Fault(
                        argument.place(),
                        subject + " is not among the choices",
                        "add it to them, or pick one of them"));
            } else if (isOutOfBounds(type.read(PyValues.str(item)), domain)) {
                warnings.add(
                        new Fault(argument.place(), subject + " lies outside min and max", "move it, or the limit"));
            } else if (domain.pattern() != null
                    && item instanceof String text
                    && !domain.pattern().matcher(text).matches()) {
                warnings.add(
                        new Fault(argument.place(), subject + " does not match the pattern", "change one of the two"));
            }
        }
    }

    private static boolean isChoice(Object value, Choices choices, ValueType type) {
        return type.isPythons()
                ? choices.allows(value)
                : choices.texts().stream().map(type::read).anyMatch(value::equals);
    }

    private static boolean isOutOfBounds(@Nullable Object value, Domain domain) {
        return value != null
                && ((domain.min() != null && domain.min().compareWith(value) > 0)
                        || (domain.max() != null && domain.max().compareWith(value) < 0));
    }
}
