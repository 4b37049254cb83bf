package io.github.aphelper.internal.core.help;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ExclusiveGroup;
import io.github.aphelper.internal.core.model.HelpOptions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Generates a command's usage line. Each argument is one part, and lines break only between parts. */
final class UsageLine {
    private final Layout layout;
    private final HelpOptions helpOptions;
    private final List<Argument> options = new ArrayList<>();
    private final List<Argument> positionals = new ArrayList<>();
    private final IdentityHashMap<Argument, ExclusiveGroup> groupOf = new IdentityHashMap<>();

    UsageLine(List<Argument> arguments, List<ExclusiveGroup> groups, HelpOptions helpOptions, Layout layout) {
        this.layout = layout;
        this.helpOptions = helpOptions;
        for (Argument argument : arguments) {
            (argument.isPositional() ? positionals : options).add(argument);
        }
        for (ExclusiveGroup group : groups) {
            group.members().forEach(member -> groupOf.put(member, group));
        }
    }

    /** Returns the program's name and the parts, laid out to follow a label such as {@code usage: } of the given width. */
    StyledText after(int labelWidth, String prog) {
        List<StyledText> optionParts = parts(options);
        List<StyledText> positionalParts = parts(positionals);
        StyledText rest = StyledText.join(" ", parts(both(options, positionals)));
        StyledText oneLine = StyledText.of(prog, Role.PROG)
                .add(prog.isEmpty() || rest.isEmpty() ? "" : " ")
                .add(rest);
        return labelWidth + layout.widthOf(oneLine) <= layout.width()
                ? oneLine
                : wrapped(labelWidth, StyledText.of(prog, Role.PROG), optionParts, positionalParts);
    }

    /**
     * Wraps the usage over several lines. Positionals start a line of their own, so an exclusive group of both options
     * and positionals is not shown as a group here.
     */
    private StyledText wrapped(
            int labelWidth, StyledText name, List<StyledText> optionParts, List<StyledText> positionalParts) {
        int besideName = labelWidth + layout.widthOf(name) + 1;
        boolean nameIsShort = besideName - 1 <= 0.75 * layout.width();
        int indent = nameIsShort ? besideName : labelWidth;
        List<StyledText> first = both(optionParts, positionalParts);
        boolean oneRun = nameIsShort
                ? optionParts.isEmpty()
                : fill(first, indent, indent).size() <= 1;
        if (!oneRun) {
            first.subList(optionParts.size(), first.size()).clear();
        }
        List<StyledText> lines = new ArrayList<>();
        (nameIsShort ? first : lines).add(0, name);
        lines.addAll(fill(first, labelWidth, indent));
        lines.addAll(fill(oneRun ? List.of() : positionalParts, indent, indent));
        return StyledText.join("\n" + " ".repeat(indent), lines);
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    private List<StyledText> parts(List<Argument> arguments) {
        List<StyledText> parts = new ArrayList<>();
        for (int at = 0; at < arguments.size(); ) {
            ExclusiveGroup group = groupStartingAt(at, arguments);
            int first = parts.size();
            int end = at + (group == null ? 1 : group.members().size());
            for (; at < end; at++) {
                if (!arguments.get(at).help().hidden()) {
                    parts.add(part(arguments.get(at), group != null));
                }
            }
            if (group != null && parts.size() > first) {
                enclose(parts.subList(first, parts.size()), group.required());
            }
        }
        return parts;
    }

    /**
     * Returns the exclusive group that starts at the index, or null. A group is shown as a group only if its members
     * are adjacent.
     */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable ExclusiveGroup groupStartingAt(int at, List<Argument> arguments) {
        ExclusiveGroup group = groupOf.get(arguments.get(at));
        if (group == null || at + group.members().size() > arguments.size()) {
            return null;
        }
        List<Argument> following = arguments.subList(at, at + group.members().size());
        return following.stream().allMatch(member -> groupOf.get(member) == group) ? group : null;
    }

    private StyledText part(Argument argument, boolean inGroup) {
        StyledText part = ArgumentNotation.inUsage(argument, helpOptions);
        if (!argument.isPositional()) {
            return inGroup || argument.isRequired()
                    ? part
                    : new StyledText().add("[").add(part).add("]");
        }
        String text = part.toString();
        return inGroup && text.startsWith("[") && text.endsWith("]") ? part.slice(1, part.length() - 1) : part;
    }

    private static void enclose(List<StyledText> parts, boolean required) {
        int last = parts.size() - 1;
        parts.subList(0, last).forEach(part -> part.add(" |"));
        if (!required || last > 0) {
            parts.set(0, StyledText.of(required ? "(" : "[").add(parts.get(0)));
            parts.get(last).add(required ? ")" : "]");
        }
    }

    private List<StyledText> fill(List<StyledText> parts, int firstColumn, int indent) {
        List<StyledText> lines = new ArrayList<>();
        int column = 0;
        for (StyledText part : parts) {
            int width = layout.widthOf(part);
            if (lines.isEmpty() || column + 1 + width > layout.width()) {
                column = (lines.isEmpty() ? firstColumn : indent) + width;
                lines.add(new StyledText().add(part));
            } else {
                column += 1 + width;
                lines.get(lines.size() - 1).add(" ").add(part);
            }
        }
        return lines;
    }
}
