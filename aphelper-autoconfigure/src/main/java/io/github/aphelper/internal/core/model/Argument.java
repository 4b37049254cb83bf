package io.github.aphelper.internal.core.model;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.python.PyValues;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An option, or a positional if it has no flags. Two arguments may look alike, so they are told apart by identity.
 *
 * @param key its key in the definition's {@code args}
 * @param index its position among the arguments of the command that declares it
 * @param completer the method that supplies live candidates for its values
 */
public record Argument(
        Place place,
        String key,
        List<String> flags,
        String dest,
        Arity arity,
        ActionSpec actionSpec,
        ValueSpec valueSpec,
        ArgumentHelp help,
        Fallback fallback,
        Traits traits,
        @Nullable MethodName completer,
        int index) {
    /** The text that is shown in place of a secret. */
    public static final String MASK = "***";

    /** The yes-or-no keys of an argument. */
    public record Traits(
            boolean required,
            boolean deprecated,
            boolean global,
            boolean secret,
            boolean requireEquals,
            boolean hiddenFromAgents) {
        public static final Traits NONE = new Traits(false, false, false, false, false, false);
    }

    /** Creates an argument that the starter itself declares, such as {@code --help}. */
    public static Argument plain(
            Place place, List<String> flags, String dest, Arity arity, ActionSpec actionSpec, ArgumentHelp help) {
        return new Argument(
                place, dest, flags, dest, arity, actionSpec, ValueSpec.ANY, help, Fallback.NONE, Traits.NONE, null, 0);
    }

    public boolean isRequired() {
        return traits.required();
    }

    public boolean isDeprecated() {
        return traits.deprecated();
    }

    public boolean isGlobal() {
        return traits.global();
    }

    public boolean isSecret() {
        return traits.secret();
    }

    public boolean isPositional() {
        return flags.isEmpty();
    }

    /** Whether a line can give it more than one word or piece: by its {@code nargs}, by repeating it, or by {@code split}. */
    public boolean takesSeveralValues() {
        return arity.max() > 1 || action() == Action.APPEND || action() == Action.EXTEND || valueSpec.split() != null;
    }

    /** Returns how many words the option takes after its flag. That is none if its value must follow an equals sign. */
    public Arity followingWords() {
        return traits.requireEquals() ? Arity.NONE : arity;
    }

    public Action action() {
        return actionSpec.action();
    }

    /** Whether its destination has a value before anything is typed. */
    public boolean hasInitialValue() {
        return actionSpec.initial() != Suppress.SUPPRESS && !dest.equals(Suppress.TEXT);
    }

    public Argument withFlags(List<String> others) {
        return new Argument(
                place, key, others, dest, arity, actionSpec, valueSpec, help, fallback, traits, completer, index);
    }

    public Argument at(int position) {
        return new Argument(
                place, key, flags, dest, arity, actionSpec, valueSpec, help, fallback, traits, completer, position);
    }

    public Argument withInitial(@Nullable Object value) {
        ActionSpec changed = new ActionSpec(actionSpec.action(), actionSpec.bean(), actionSpec.constant(), value);
        return new Argument(
                place, key, flags, dest, arity, changed, valueSpec, help, fallback, traits, completer, index);
    }

    /** Its name in error messages, such as {@code -o/--out}; null only for an unnamed, empty list of commands. */
    public @Nullable String errorName() {
        List<String> metavars = help.metavars();
        if (!flags.isEmpty()) {
            return String.join("/", flags);
        } else if (metavars.size() == 2 && (arity.kind() == Arity.Kind.ANY || arity.kind() == Arity.Kind.SOME)) {
            return metavars.get(0) + "[, " + metavars.get(1) + "]";
        } else if (!metavars.isEmpty() && !metavars.get(0).equals(Suppress.TEXT)) {
            return String.join(", ", metavars);
        } else if (!dest.equals(Suppress.TEXT)) {
            return dest;
        }
        Choices choices = valueSpec.choices();
        return choices == null || choices.values().isEmpty() ? null : "{" + PyValues.join(",", choices.values()) + "}";
    }

    /**
     * Returns the argument's name in the list of missing arguments. Users should not type a secret, so a secret's name
     * also lists its variable and property.
     */
    public String missingName() {
        String name = requireNonNullElse(errorName(), "{}");
        return isSecret() && !fallback.sources().isEmpty() ? name + " (or " + fallback.sources() + ")" : name;
    }

    /**
     * Returns the argument's name for use in a sentence: its first long flag, else its first flag, else the
     * positional's name.
     */
    public String label() {
        for (String flag : flags) {
            if (flag.length() > 2) {
                return flag;
            }
        }
        return flags.isEmpty() ? requireNonNullElse(errorName(), key) : flags.get(0);
    }

    /** Returns the values of the {@code %(name)s} placeholders in the argument's help. */
    public Map<String, @Nullable Object> helpValues(String prog) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        Choices choices = valueSpec.choices();
        boolean version = action() == Action.VERSION;
        values.put("prog", prog);
        values.put("default", masked(valueSpec.inWords(actionSpec.initial())));
        values.put("const", version ? null : masked(constant()));
        values.put("choices", choices == null ? null : masked(PyValues.join(", ", choices.values())));
        values.put("type", valueSpec.type() == null ? null : valueSpec.typeName());
        values.put("dest", dest.equals(Suppress.TEXT) ? Suppress.SUPPRESS : dest);
        values.put("metavar", metavarValue());
        values.put("nargs", arity.nargs());
        values.put("option_strings", flags);
        values.put("required", isRequired());
        values.put("deprecated", isDeprecated());
        values.put("help", help.text());
        values.put("version", version ? actionSpec.constant() : Suppress.SUPPRESS);
        values.values().removeAll(Collections.singleton(Suppress.SUPPRESS));
        return values;
    }

    /** What the definition gives as {@code const}. */
    public @Nullable Object constant() {
        return valueSpec.reading().bareValue() != null ? valueSpec.reading().bareValue() : actionSpec.constant();
    }

    /** Returns the value, or the mask if the argument is secret. */
    public @Nullable Object masked(@Nullable Object value) {
        return isSecret() && value != null && value != Suppress.SUPPRESS ? MASK : value;
    }

    private @Nullable Object metavarValue() {
        List<String> metavars = help.metavars();
        if (!help.metavarPerValue()) {
            return metavars.isEmpty() ? null : metavars.contains(Suppress.TEXT) ? Suppress.SUPPRESS : metavars.get(0);
        }
        String list = PyValues.str(metavars);
        return "(" + list.substring(1, list.length() - 1) + (metavars.size() == 1 ? ",)" : ")");
    }
}
