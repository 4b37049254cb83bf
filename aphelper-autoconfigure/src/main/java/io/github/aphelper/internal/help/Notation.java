package io.github.aphelper.internal.help;

import io.github.aphelper.internal.model.Action;
import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.Domain;
import io.github.aphelper.internal.model.Formatter;
import io.github.aphelper.internal.model.Look;
import io.github.aphelper.internal.python.PyValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes an argument as usage lines and help entries show it, such as {@code -o, --out FILE [FILE ...]}. */
public final class Notation {
    private Notation() {}

    /** The left side of its help entry. */
    public static Styled heading(Argument argument, Look look) {
        if (argument.isPositional()) {
            List<Styled> names = new ArrayList<>();
            for (int i = 0;
                    i
                            < (argument.appearance().metavarPerValue()
                                    ? argument.appearance().metavars().size()
                                    : 1);
                    i++) {
                names.add(name(argument, look, i));
            }
            return Styled.join(" ", names);
        }
        return withValues(flags(argument, ", "), argument, look);
    }

    /** Its part of a usage line, without the brackets of an optional option. */
    static Styled inUsage(Argument argument, Look look) {
        if (argument.isPositional()) {
            return values(argument, look);
        } else if (argument.action() == Action.BOOLEAN_OPTIONAL) {
            return flags(argument, " | ");
        }
        return withValues(Styled.of(argument.flags().get(0), Role.FLAG), argument, look);
    }

    private static Styled flags(Argument argument, String separator) {
        Styled flags = new Styled(24);
        for (String flag : argument.flags()) {
            flags.add(flags.isEmpty() ? "" : separator).add(flag, Role.FLAG);
        }
        return flags;
    }

    private static Styled withValues(Styled flags, Argument argument, Look look) {
        return argument.arity().max() == 0 ? flags : flags.add(" ").add(values(argument, look));
    }

    private static Styled values(Argument argument, Look look) {
        Styled first = name(argument, look, 0);
        return switch (argument.arity().kind()) {
            case ONE -> first;
            case OPTIONAL -> Styled.of("[").add(first).add("]");
            case ANY ->
                argument.appearance().metavars().size() == 2
                        ? Styled.of("[")
                                .add(first)
                                .add(" ")
                                .add(more(argument, look))
                                .add("]")
                        : more(argument, look);
            case SOME -> first.add(" ").add(more(argument, look));
            case REMAINDER -> Styled.of("...");
            case COMMAND -> first.add(" ...");
            case EXACTLY -> {
                for (int i = 1; i < argument.arity().min(); i++) {
                    first.add(" ").add(name(argument, look, i));
                }
                yield first;
            }
        };
    }

    private static Styled more(Argument argument, Look look) {
        return Styled.of("[").add(name(argument, look, 1)).add(" ...]");
    }

    /** The name of the value at an index. */
    private static Styled name(Argument argument, Look look, int index) {
        Role role = argument.action() == Action.COMMAND ? Role.COMMAND : Role.METAVAR;
        List<String> metavars = argument.appearance().metavars();
        Domain domain = argument.domain();
        if (!metavars.isEmpty()) {
            return Styled.of(metavars.get(Math.min(index, metavars.size() - 1)), role);
        } else if (domain.choices() != null && !argument.isSecret()) {
            return Styled.of("{" + PyValues.join(",", domain.choices().values()) + "}", role);
        } else if (look.has(Formatter.METAVAR_TYPE) && domain.type() != null) {
            return Styled.of(domain.typeName(), role);
        }
        return Styled.of(
                argument.isPositional() ? argument.dest() : argument.dest().toUpperCase(Locale.ROOT), role);
    }
}
