package io.github.aphelper.internal.core.lint;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Choices;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Signature;
import io.github.aphelper.internal.core.model.Suppress;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.python.PyValues;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what is legal in an argument but probably not meant. */
public final class ArgumentLint {
    private ArgumentLint() {}

    static void inArgument(Argument argument, Collection<Diagnostic> warnings) {
        ValueSpec valueSpec = argument.valueSpec();
        ValueType type = valueSpec.effectiveType();
        Object initial = argument.actionSpec().initial();
        Place place = argument.place();
        if (argument.action().takesValues()
                && argument.action() != Action.BEAN
                && argument.action() != Action.CONFIG_FILE
                && type != ValueType.BEAN) {
            inValue("default", initial, argument, warnings);
            inValue("const", argument.actionSpec().constant(), argument, warnings);
        }
        for (Object choice : valueSpec.choices() == null || argument.action() == Action.COMMAND
                ? List.of()
                : valueSpec.choices().values()) {
            Object typed = valueSpec.read(PyValues.str(choice));
            if (typed == null
                    || (type.isArgparseType() && !new Choices(Collections.singletonList(choice)).allows(typed))) {
                warnings.add(new Diagnostic(
                        place,
                        "no input can match the choice " + PyValues.repr(argument.masked(choice)),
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
            warnings.add(new Diagnostic(
                    place,
                    "the default of a required argument is never used",
                    argument.isPositional()
                            ? "add \"nargs\": \"?\", or make it the option --"
                                    + argument.dest().replace('_', '-')
                            : "remove one of the two"));
        } else if (argument.fallback().prompt() != null) {
            warnings.add(new Diagnostic(
                    place, "an argument with a default is never asked for", "remove the default or the prompt"));
        } else if (adds && !(initial instanceof List) && type != ValueType.KEY_VALUE) {
            warnings.add(new Diagnostic(place, "nothing can be added to this default", "make the default a list"));
        } else if (argument.action().isSwitch() && initial instanceof String text && !text.isEmpty()) {
            warnings.add(new Diagnostic(
                    place, "this default is text, which counts as set", "write true or false, without quotes"));
        } else if (argument.action().counts() && !(initial instanceof Number)) {
            warnings.add(new Diagnostic(place, "counting cannot start from this default", "make the default a number"));
        }
    }

    /**
     * Warns if an optional positional shares its destination with an option. A positional that gets no word still
     * stores its default, which overwrites the option's value.
     */
    static void inSignature(Signature signature, Collection<Diagnostic> warnings) {
        for (Argument positional : signature.positionals()) {
            boolean stores = positional.arity().min() == 0
                    && !positional.arity().isOpen()
                    && positional.action() == Action.STORE
                    && positional.hasInitialValue();
            Stream.concat(signature.arguments().stream(), signature.inherited().stream())
                    .filter(option ->
                            stores && !option.isPositional() && option.dest().equals(positional.dest()))
                    .findFirst()
                    .ifPresent(option -> warnings.add(new Diagnostic(
                            positional.place(),
                            "when it is left out, this positional erases the value of " + option.label(),
                            "give it \"default\": \"==SUPPRESS==\", and put any default on the option")));
        }
    }

    private static void inValue(
            String key, @Nullable Object written, Argument argument, Collection<Diagnostic> warnings) {
        ValueSpec valueSpec = argument.valueSpec();
        ValueType type = valueSpec.effectiveType();
        for (Object item : written instanceof List<?> list
                ? list
                : written instanceof String word ? valueSpec.pieces(word) : Collections.singleton(written)) {
            if (item == null || item == Suppress.SUPPRESS) {
                continue;
            }
            Object value = item instanceof String text ? valueSpec.read(text) : item;
            String subject = "the " + key + " " + PyValues.repr(argument.masked(item));
            if (value == null) {
                warnings.add(new Diagnostic(
                        argument.place(),
                        subject + " is not a valid " + type.spelling(),
                        "correct it, or every run that uses it fails"));
            } else if (value instanceof Path && isUnexpanded(item)) {
                warnings.add(unexpanded(argument, subject));
            } else if (valueSpec.choices() != null && !isChoice(value, valueSpec.choices(), valueSpec)) {
                warnings.add(new Diagnostic(
                        argument.place(),
                        subject + " is not among the choices",
                        "add it to them, or pick one of them"));
            } else if (isOutOfBounds(type.read(PyValues.str(item)), valueSpec)) {
                warnings.add(new Diagnostic(
                        argument.place(), subject + " lies outside min and max", "move it, or the limit"));
            } else if (valueSpec.pattern() != null
                    && item instanceof String text
                    && !valueSpec.pattern().matcher(text).matches()) {
                warnings.add(new Diagnostic(
                        argument.place(), subject + " does not match the pattern", "change one of the two"));
            }
        }
    }

    /** Whether a path starts with {@code ~} or a variable, which a shell would expand and a definition does not. */
    public static boolean isUnexpanded(Object path) {
        return path.toString().matches("(?s)(?:~|\\$\\w+|\\$\\{[^}]+}|%\\w+%)(?:[/\\\\].*)?");
    }

    /**
     * Returns the warning for a path that is not expanded. {@code subject} names the value, such as
     * {@code the default '~/notes'}.
     */
    public static Diagnostic unexpanded(Argument argument, String subject) {
        return new Diagnostic(
                argument.place(),
                subject + " is not expanded, so it names a folder in the working directory",
                "use \"property\" with a value such as ${user.home}/notes in application.properties");
    }

    /**
     * Warns about a tool's required argument that an agent cannot give. The root's options are exempt, because they can
     * be given after {@code --aphelper-mcp}.
     */
    static void inTool(Route route, Collection<Diagnostic> warnings) {
        if (route.command().function() != null
                && route.command().runOptions().tool().exposed()) {
            route.levels().stream()
                    .flatMap(level -> level.command().signature().arguments().stream()
                            .filter(argument -> level.parent() != null || argument.isPositional()))
                    .filter(argument -> argument.traits().hiddenFromAgents()
                            && argument.isRequired()
                            && !argument.fallback().exists())
                    .forEach(argument -> warnings.add(new Diagnostic(
                            argument.place(),
                            "an agent cannot give the required " + argument.label()
                                    + ", so every call of the tool fails",
                            "give it \"env\" or \"property\", or make it optional")));
        }
    }

    private static boolean isChoice(Object value, Choices choices, ValueSpec valueSpec) {
        return valueSpec.effectiveType().isArgparseType()
                ? choices.allows(value)
                : choices.texts().stream().map(valueSpec::read).anyMatch(value::equals);
    }

    private static boolean isOutOfBounds(@Nullable Object value, ValueSpec valueSpec) {
        return value != null
                && ((valueSpec.min() != null && valueSpec.min().compareWith(value) > 0)
                        || (valueSpec.max() != null && valueSpec.max().compareWith(value) < 0));
    }
}
