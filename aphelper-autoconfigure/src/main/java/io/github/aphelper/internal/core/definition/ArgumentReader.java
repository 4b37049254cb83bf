package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.ActionSpec;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ArgumentHelp;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.Choices;
import io.github.aphelper.internal.core.model.Fallback;
import io.github.aphelper.internal.core.model.OutputNames;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Suppress;
import io.github.aphelper.internal.core.model.Syntax;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.model.ValueType;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads one argument and checks that its keys fit together. */
final class ArgumentReader {
    static final Map<String, Action> ACTIONS = new LinkedHashMap<>();

    private static final int MAX_NARGS = 10_000;

    static {
        for (Action action : EnumSet.range(Action.STORE, Action.CONFIG_FILE)) {
            ACTIONS.put(action.spelling(), action);
        }
    }

    private final Fields fields;
    private final Syntax syntax;

    private ArgumentReader(Fields fields, Syntax syntax) {
        this.fields = fields;
        this.syntax = syntax;
    }

    /**
     * Reads the argument. Returns null if errors leave too little of it to build one.
     *
     * @param constants the parents' constants, which serve as defaults for their destinations
     * @param common the command's {@code argument_default}
     */
    static @Nullable Argument read(
            CommandDraft.Entry entry,
            Syntax syntax,
            Map<String, @Nullable Object> constants,
            @Nullable Object common,
            int index) {
        return new ArgumentReader(entry.fields(), syntax).read(entry, constants, common, index);
    }

    private @Nullable Argument read(
            CommandDraft.Entry entry, Map<String, @Nullable Object> constants, @Nullable Object common, int index) {
        ArgumentNames naming = ArgumentNames.read(entry, syntax);
        BeanName bean = ValueSpecReader.bean(fields, "action");
        Action named = bean != null ? Action.BEAN : fields.choice("action", ACTIONS);
        if (naming == null) {
            return null;
        }
        // After an unknown action, any key is allowed, so that only the action is reported.
        Action action = named != null ? named : fields.node("action") == null ? Action.STORE : Action.BEAN;
        boolean positional = naming.flags().isEmpty();
        checkKeys(action);
        // An option such as --json stands for one fixed format, and takes no value.
        boolean fixedFormat = action == Action.OUTPUT_FORMAT && fields.has("const") && !fields.has("nargs");
        Arity arity = action.takesValues() && !fixedFormat ? arity(action, positional) : Arity.NONE;
        if (positional && (!action.takesValues() || action.isForLibrary())) {
            fields.error(
                    "action",
                    "a positional cannot have the action " + action.spelling(),
                    ArgumentNames.orAddDashes(fields, "give the argument a flag"));
            return null;
        }
        ValueSpec valueSpec = valueSpec(action, arity);
        Object initial = action == Action.CONFIG_FILE
                ? null
                : fields.has("default")
                        ? initial(action, valueSpec)
                        : constants.getOrDefault(naming.dest(), common != null ? common : ownDefault(action));
        Node completer = fields.node("complete");
        return new Argument(
                fields.place().atKey(),
                entry.key().isEmpty() ? naming.dest() : entry.key(),
                action == Action.BOOLEAN_OPTIONAL ? withNegations(naming.flags()) : naming.flags(),
                naming.dest(),
                arity,
                new ActionSpec(action, bean, constant(action, arity, valueSpec), initial),
                valueSpec,
                argumentHelp(fields, "help", "metavar", action, arity),
                fallback(naming, valueSpec),
                traits(action, positional, arity),
                completer == null ? null : completer.asMethod(fields.reporter()),
                index);
    }

    private ValueSpec valueSpec(Action action, Arity arity) {
        ValueSpec written = action.takesValues() ? ValueSpecReader.read(fields) : ValueSpec.ANY;
        if (written.split() != null && arity.isOpen()) {
            fields.misplaced("split", "a remainder is not split", "remove it");
        }
        if (action == Action.CONFIG_FILE) {
            return new ValueSpec(
                    ValueType.PATH, null, null, null, null, null, null, false, false, ValueSpec.Reading.PLAIN);
        }
        ValueSpec spec = (action == Action.OUTPUT_FORMAT && arity.max() > 0 && written.choices() == null)
                ? written.withChoices(new Choices(OutputNames.FORMATS))
                : written;
        if (spec.reading().ignoreCase()) {
            checkIgnoreCase(spec.choices());
        }
        return spec;
    }

    private void checkIgnoreCase(@Nullable Choices choices) {
        if (choices == null) {
            fields.misplaced("ignore_case", "'ignore_case' needs choices", "add \"choices\", or remove it");
            return;
        }
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        choices.texts().stream()
                .distinct()
                .filter(choice -> !seen.add(choice))
                .findFirst()
                .ifPresent(twin -> fields.misplaced(
                        "ignore_case", "two choices differ only in case", "remove one of the two, or 'ignore_case'"));
    }

    private void checkKeys(Action action) {
        boolean prints = action == Action.HELP || action == Action.VERSION;
        boolean hasConstant = action == Action.STORE_CONST || action == Action.APPEND_CONST;
        for (String key : fields.keys()) {
            boolean fits = switch (key) {
                case "const", "metavar" -> action.takesValues() || hasConstant;
                case "required", "env", "property" -> !prints;
                case "sets" -> !prints && !action.isForLibrary() && (action != Action.BEAN);
                case "version" -> action == Action.VERSION || action == Action.BEAN;
                case "nargs", "prompt", "require_equals" ->
                    action.takesValues() && action != Action.CONFIG_FILE && action != Action.OUTPUT_QUERY;
                case "choices", "ignore_case" ->
                    action.takesValues() && action != Action.OUTPUT_FIELDS && action != Action.CONFIG_FILE;
                case "type", "min", "max", "pattern", "secret", "complete", "split", "allow_dash", "atomic" ->
                    action.takesValues() && !action.isForLibrary();
                default -> true;
            };
            if (!fits) {
                fields.misplaced(
                        key,
                        "'" + key + "' does not go with the action " + action.spelling(),
                        "remove it, or change the action");
            }
        }
    }

    private Arity arity(Action action, boolean positional) {
        Node node = fields.node("nargs");
        Object nargs = node == null ? null : node.data();
        if (nargs == null) {
            return Arity.ONE;
        } else if (action == Action.OUTPUT_FORMAT && !nargs.equals("?")) {
            fields.error("nargs", "the action output_format takes one format", "remove nargs, or use \"?\"");
            return Arity.OPTIONAL;
        } else if (nargs instanceof Long count
                && count <= MAX_NARGS
                && count >= (action == Action.BEAN && !positional ? 0 : 1)) {
            return Arity.exactly(count.intValue());
        }
        for (Arity arity : List.of(Arity.OPTIONAL, Arity.ANY, Arity.SOME, Arity.REMAINDER)) {
            if (nargs.equals(arity.nargs())) {
                return arity;
            }
        }
        fields.error(
                "nargs",
                "nargs cannot be " + requireNonNull(node).describe(),
                nargs.equals(0L)
                        ? "for a flag without a value, use the action store_true or store_const"
                        : "use a number from 1 to " + MAX_NARGS + " without quotes, or \"?\", \"*\", \"+\" or \"...\"");
        return Arity.OPTIONAL;
    }

    /** Reads the default. A switch has a boolean default, so an unquoted YAML {@code no} means false there. */
    private @Nullable Object initial(Action action, ValueSpec valueSpec) {
        Object truth = action.isSwitch()
                        && fields.node("default") instanceof Node.Scalar scalar
                        && scalar.data() instanceof String
                        && scalar.unquoted() != null
                ? ValueType.BOOL.read(scalar.unquoted())
                : null;
        return truth != null ? truth : ValueSpecReader.value(fields, "default", valueSpec);
    }

    private static @Nullable Object ownDefault(Action action) {
        return switch (action) {
            case STORE_TRUE, OUTPUT_NO_HEADER -> false;
            case STORE_FALSE -> true;
            case HELP, VERSION -> Suppress.SUPPRESS;
            default -> null;
        };
    }

    private @Nullable Object constant(Action action, Arity arity, ValueSpec valueSpec) {
        if (action.storesTrue() || action == Action.STORE_FALSE) {
            return action.storesTrue();
        } else if (action == Action.VERSION) {
            if (fields.node("version") == null) {
                fields.error("action", "the action version has nothing to print", "add \"version\"");
            }
            return BuildVersion.fill(fields);
        } else if (valueSpec.reading().bareValue() != null) {
            return null;
        } else if (action == Action.CONFIG_FILE && !fields.has("const")) {
            return Node.texts(fields.oneOrMore("default"), fields.reporter());
        }
        if (fields.node("const") != null
                && action.takesValues()
                && action != Action.BEAN
                && action != Action.OUTPUT_FORMAT
                && arity.kind() != Arity.Kind.OPTIONAL) {
            fields.misplaced(
                    "const", "'const' needs an optional value", "add \"nargs\": \"?\", or use the action store_const");
        }
        return ValueSpecReader.value(fields, "const", valueSpec);
    }

    private List<String> withNegations(List<String> flags) {
        List<String> all = new ArrayList<>();
        for (String flag : flags) {
            all.add(flag);
            if (flag.startsWith("--no-")) {
                fields.error(
                        "action",
                        "BooleanOptionalAction adds the --no- form itself",
                        "declare --" + flag.substring("--no-".length()));
            } else if (flag.startsWith("--")) {
                all.add("--no-" + flag.substring(2));
            }
        }
        return List.copyOf(all);
    }

    /** Reads the help and the metavar, whose keys differ for a list of commands. */
    static ArgumentHelp argumentHelp(Fields fields, String helpKey, String metavarKey, Action action, Arity arity) {
        boolean used = action != Action.STORE_CONST && fields.has(metavarKey);
        List<String> metavars = used ? Node.texts(fields.oneOrMore(metavarKey), fields.reporter()) : List.of();
        boolean listed = used && fields.node(metavarKey) instanceof Node.Items;
        int count = metavars.size();
        int wanted = arity.kind() == Arity.Kind.SOME ? 2 : arity.kind() == Arity.Kind.EXACTLY ? arity.min() : 1;
        boolean free = arity.kind() == Arity.Kind.REMAINDER || (arity.kind() == Arity.Kind.ANY && count == 2);
        if (listed && count != wanted && !free) {
            fields.error(
                    metavarKey,
                    "metavar lists " + count + " names, but the argument's nargs calls for " + wanted,
                    "give a single text, or a list of " + wanted);
        }
        String help = fields.prose(helpKey);
        if (help == null) {
            help = switch (action) {
                case VERSION -> "show program's version number and exit";
                case OUTPUT_FORMAT -> arity.max() == 0 ? "print the result as %(const)s" : "how to print the result";
                case VERBOSITY -> "log more; repeat it for more detail";
                case CONFIG_FILE -> "read option values from this file";
                case OUTPUT_FIELDS -> "the fields to print, separated by commas";
                case OUTPUT_QUERY -> "print the value of this JMESPath expression";
                case OUTPUT_NO_HEADER -> "leave out the header";
                default -> "";
            };
        }
        return new ArgumentHelp(help, metavars, listed, fields.flag("keep_line_breaks", false));
    }

    private Fallback fallback(ArgumentNames naming, ValueSpec valueSpec) {
        String prompt;
        if (fields.node("prompt") instanceof Node.Scalar scalar && scalar.data() instanceof Boolean wanted) {
            prompt = wanted ? naming.dest().replace('_', ' ') : null;
        } else {
            prompt = fields.text("prompt");
        }
        String sets = fields.text("sets");
        if (sets != null) {
            checkPropertyName(sets, fields.place("sets"), fields.reporter());
            if (naming.flags().isEmpty()) {
                fields.misplaced("sets", "a positional cannot have 'sets'", "give the argument a flag");
            } else if (fields.has("property")) {
                fields.misplaced("property", "an option with 'sets' reads that property already", "remove 'property'");
            } else if (valueSpec.bean() != null || valueSpec.type() == ValueType.KEY_VALUE) {
                fields.misplaced(
                        "sets",
                        "'sets' does not go with the type " + valueSpec.typeName(),
                        "use a built-in type that gives one text");
            }
        }
        return new Fallback(fields.text("env"), sets != null ? sets : fields.text("property"), prompt, sets != null);
    }

    static void checkPropertyName(String name, Place place, Reporter reporter) {
        if (!name.matches("[^\\s*=]+")) {
            reporter.add(
                    place,
                    "'" + name + "' is not the name of a property",
                    "write a whole name, such as logging.level.root");
        }
    }

    private Argument.Traits traits(Action action, boolean positional, Arity arity) {
        boolean required = fields.flag("required", false);
        boolean deprecated = fields.flag("deprecated", false);
        boolean global = fields.flag("global", false);
        boolean secret = fields.flag("secret", false);
        if (positional && fields.has("required")) {
            fields.misplaced(
                    "required",
                    "a positional cannot have 'required'",
                    ArgumentNames.orAddDashes(fields, "remove it; \"nargs\": \"?\" makes a positional optional"));
        }
        if (positional && global) {
            fields.misplaced(
                    "global",
                    "a positional cannot be global",
                    ArgumentNames.orAddDashes(fields, "give the argument a flag"));
        }
        boolean requireEquals = fields.flag("require_equals", false);
        if (requireEquals && (positional || arity.kind() != Arity.Kind.OPTIONAL)) {
            fields.misplaced(
                    "require_equals",
                    "'require_equals' needs an option whose value is optional",
                    "give it a flag and \"nargs\": \"?\"");
        }
        // argparse accepts 'deprecated' on a version option, but never prints the warning.
        return new Argument.Traits(
                required || (positional && arity.min() > 0),
                deprecated && action != Action.VERSION,
                global && !positional,
                secret,
                requireEquals,
                !fields.flag("mcp", true));
    }
}
