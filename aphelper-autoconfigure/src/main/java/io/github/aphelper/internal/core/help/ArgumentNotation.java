package io.github.aphelper.internal.core.help;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.FormatterClass;
import io.github.aphelper.internal.core.model.HelpOptions;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.python.PyValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes an argument as usage lines and help entries show it, such as {@code -o, --out FILE [FILE ...]}. */
public final class ArgumentNotation {
    private ArgumentNotation() {}

    /** Returns the left column of the argument's help entry. */
    public static StyledText heading(Argument argument, HelpOptions options) {
        if (argument.isPositional()) {
            List<StyledText> names = new ArrayList<>();
            for (int i = 0;
                    i
                            < (argument.help().metavarPerValue()
                                    ? argument.help().metavars().size()
                                    : 1);
                    i++) {
                names.add(name(argument, options, i));
            }
            return StyledText.join(" ", names);
        }
        return withValues(flags(argument, ", "), argument, options);
    }

    /** Returns the argument's part of a usage line, without the brackets around an optional option. */
    static StyledText inUsage(Argument argument, HelpOptions options) {
        if (argument.isPositional()) {
            return values(argument, options);
        } else if (argument.action() == Action.BOOLEAN_OPTIONAL) {
            return flags(argument, " | ");
        }
        return withValues(StyledText.of(argument.flags().get(0), Role.FLAG), argument, options);
    }

    private static StyledText flags(Argument argument, String separator) {
        StyledText flags = new StyledText();
        for (String flag : argument.flags()) {
            flags.add(flags.isEmpty() ? "" : separator).add(flag, Role.FLAG);
        }
        return flags;
    }

    private static StyledText withValues(StyledText flags, Argument argument, HelpOptions options) {
        if (argument.traits().requireEquals()) {
            return flags.add("[=").add(name(argument, options, 0)).add("]");
        }
        return argument.arity().max() == 0 ? flags : flags.add(" ").add(values(argument, options));
    }

    private static StyledText values(Argument argument, HelpOptions options) {
        StyledText first = name(argument, options, 0);
        return switch (argument.arity().kind()) {
            case ONE -> first;
            case OPTIONAL -> StyledText.of("[").add(first).add("]");
            case ANY ->
                argument.help().metavars().size() == 2
                        ? StyledText.of("[")
                                .add(first)
                                .add(" ")
                                .add(more(argument, options))
                                .add("]")
                        : more(argument, options);
            case SOME -> first.add(" ").add(more(argument, options));
            case REMAINDER -> StyledText.of("...");
            case COMMAND -> first.add(" ...");
            case EXACTLY -> {
                for (int i = 1; i < argument.arity().min(); i++) {
                    first.add(" ").add(name(argument, options, i));
                }
                yield first;
            }
        };
    }

    private static StyledText more(Argument argument, HelpOptions options) {
        return StyledText.of("[").add(name(argument, options, 1)).add(" ...]");
    }

    /**
     * Returns the name of the value at an index. With {@code split} and without a metavar, the name shows the
     * separator, as in {@code TAG[,...]}.
     */
    private static StyledText name(Argument argument, HelpOptions options, int index) {
        String split = argument.valueSpec().split();
        StyledText name = plainName(argument, options, index);
        return split == null || !argument.help().metavars().isEmpty() ? name : name.add("[" + split + "...]");
    }

    private static StyledText plainName(Argument argument, HelpOptions options, int index) {
        Role role = argument.action() == Action.COMMAND ? Role.COMMAND : Role.METAVAR;
        List<String> metavars = argument.help().metavars();
        ValueSpec valueSpec = argument.valueSpec();
        if (!metavars.isEmpty()) {
            return StyledText.of(metavars.get(Math.min(index, metavars.size() - 1)), role);
        } else if (valueSpec.choices() != null && !argument.isSecret()) {
            return StyledText.of("{" + PyValues.join(",", valueSpec.choices().values()) + "}", role);
        } else if (options.has(FormatterClass.METAVAR_TYPE) && valueSpec.type() != null) {
            return StyledText.of(valueSpec.typeName(), role);
        }
        return StyledText.of(
                argument.isPositional() ? argument.dest() : argument.dest().toUpperCase(Locale.ROOT), role);
    }
}
