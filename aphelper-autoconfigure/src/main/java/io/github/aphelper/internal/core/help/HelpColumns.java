package io.github.aphelper.internal.core.help;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ArgumentHelp;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.FormatterClass;
import io.github.aphelper.internal.core.model.HelpSection;
import io.github.aphelper.internal.core.python.PyText;
import java.util.ArrayList;
import java.util.List;

/** The two columns of a help page: each argument at the left, and its help at the right. */
final class HelpColumns {
    private static final int INDENT = 2;
    private static final int GAP = 2;

    private final Command command;
    private final Layout layout;
    private final TextFormatter prose;
    private final List<List<Entry>> bySection = new ArrayList<>();
    private final int helpColumn;

    private record Entry(Argument argument, int indent, StyledText heading, int end) {}

    /** The help of all sections starts in the same column. */
    HelpColumns(Command command, List<HelpSection> sections, Layout layout, TextFormatter prose) {
        this.command = command;
        this.layout = layout;
        this.prose = prose;
        int widest = 0;
        for (HelpSection section : sections) {
            List<Entry> entries = entries(section);
            bySection.add(entries);
            for (Entry entry : entries) {
                widest = Math.max(widest, entry.end());
            }
        }
        this.helpColumn = Math.min(
                widest + GAP,
                Math.min(command.page().helpOptions().maxHelpPosition(), Math.max(layout.width() - 20, 2 * INDENT)));
    }

    boolean hasAny(int section) {
        return !bySection.get(section).isEmpty();
    }

    void write(int section, StyledText out) {
        for (Entry entry : bySection.get(section)) {
            write(entry, out);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private List<Entry> entries(HelpSection section) {
        List<Entry> entries = new ArrayList<>();
        for (Argument argument : section.arguments()) {
            if (argument.help().hidden()) {
                continue;
            }
            entries.add(entry(argument, INDENT));
            for (Command child :
                    argument.action() == Action.COMMAND ? command.listedSubcommands() : List.<Command>of()) {
                if ((child.listing().help() != null || child == command.defaultChild())
                        && !child.listing().hidden()
                        && child.listing().category() == null) {
                    entries.add(entry(prose.listed(child, command), 2 * INDENT));
                }
            }
        }
        section.commands().forEach(child -> entries.add(entry(prose.listed(child, command), INDENT)));
        return entries;
    }

    private Entry entry(Argument argument, int indent) {
        StyledText heading = ArgumentNotation.heading(argument, command.page().helpOptions());
        return new Entry(argument, indent, heading, indent + layout.widthOf(heading));
    }

    private void write(Entry entry, StyledText out) {
        ArgumentHelp argumentHelp = entry.argument().help();
        StyledText help = prose.help(entry.argument());
        out.pad(entry.indent()).add(entry.heading());
        if (argumentHelp.text().isEmpty() && help.isEmpty()) {
            out.add("\n");
            return;
        }
        boolean beside = entry.end() + GAP <= helpColumn;
        out.pad(beside ? helpColumn - entry.end() : 0).add(beside ? "" : "\n");
        int width = Math.max(layout.width() - helpColumn, TextFormatter.MIN_WIDTH);
        List<StyledText> lines = prose.helpLines(help, width, argumentHelp.keepLines());
        boolean raw = command.page().helpOptions().has(FormatterClass.RAW_TEXT);
        for (int i = 0; i < lines.size(); i++) {
            boolean indented = (i > 0 || !beside) && (raw || !lines.get(i).isEmpty());
            out.pad(indented ? helpColumn : 0).add(lines.get(i)).add("\n");
        }
        // argparse writes no line break after a help text that its placeholders have made empty.
        boolean expandedAway =
                help.isEmpty() && !PyText.strip(argumentHelp.text()).isEmpty();
        if (lines.isEmpty() && beside && !expandedAway) {
            out.add("\n");
        }
    }
}
