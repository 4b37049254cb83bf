package io.github.aphelper.internal.core.help;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.CommandHelp;
import io.github.aphelper.internal.core.model.Example;
import io.github.aphelper.internal.core.model.HelpOptions;
import io.github.aphelper.internal.core.model.HelpSection;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.RuleText;
import io.github.aphelper.internal.core.model.Suppress;
import io.github.aphelper.internal.core.model.Texts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Formats one command's usage, help, version and messages. */
public final class HelpFormatter {
    private static final int INDENT = 2;

    private final Command command;
    private final Layout layout;
    private final String prog;
    private final Texts texts;
    private final TextFormatter prose;

    public HelpFormatter(Program program, Route route, Layout layout) {
        this.command = route.command();
        this.layout = layout.of(command.page().helpOptions());
        this.texts = program.texts();
        this.prog = prog(program, route, layout);
        this.prose = new TextFormatter(command.page().helpOptions(), this.layout, prog, texts);
    }

    /** Returns the command's name in usage lines and errors. It includes the commands above it and their positionals. */
    private static String prog(Program program, Route route, Layout layout) {
        Route parent = route.parent();
        if (route.command().page().prog() != null) {
            return route.command().page().prog();
        } else if (parent == null) {
            return program.defaultName();
        }
        Command above = parent.command();
        String lead = requireNonNull(above.children()).prog();
        List<Argument> positionals = above.signature().positionals();
        if (lead == null) {
            UsageLine synopsis = new UsageLine(
                    positionals.subList(0, positionals.size() - 1),
                    above.signature().exclusiveGroups(),
                    above.page().helpOptions(),
                    layout.of(above.page().helpOptions()));
            lead = collapseBlankLines(synopsis.after(0, prog(program, parent, layout)))
                    .strip()
                    .toString();
        }
        return lead + " " + route.command().name();
    }

    /** An argument's or a command's help as one line of plain text. */
    public static String summary(Argument argument, HelpOptions helpOptions, Program program) {
        Layout layout = Layout.plain(Integer.MAX_VALUE);
        StyledText help = argument.help().hidden()
                ? new StyledText()
                : new TextFormatter(helpOptions, layout, program.name(), program.texts()).help(argument);
        return StyledText.join(" ", TextWrapper.lines(help, layout.width(), layout.measure()))
                .toString();
    }

    String prog() {
        return prog;
    }

    public StyledText usage() {
        return collapseBlankLines(usageBlock(new StyledText()));
    }

    /** The usage without its label. */
    StyledText synopsis(int labelWidth) {
        String own = command.page().usage();
        if (own != null) {
            return own.equals(Suppress.TEXT) ? new StyledText() : prose.usage(own);
        }
        List<Argument> arguments = new ArrayList<>(command.signature().arguments());
        arguments.addAll(command.signature().inherited());
        return new UsageLine(
                        arguments,
                        command.signature().exclusiveGroups(),
                        command.page().helpOptions(),
                        layout)
                .after(labelWidth, prog);
    }

    public StyledText help() {
        CommandHelp page = command.page();
        StyledText out = usageBlock(new StyledText()).add(prose.block(page.description(), 0));
        List<HelpSection> sections = sections(command);
        HelpColumns entries = new HelpColumns(command, sections, layout, prose);
        for (int i = 0; i < sections.size(); i++) {
            HelpSection section = sections.get(i);
            StyledText description = prose.block(section.description(), INDENT);
            if (!description.isEmpty() || entries.hasAny(i)) {
                startSection(out, section.title());
                entries.write(i, out.add(description));
                out.add("\n");
            }
        }
        section(out, "rules", page.helpOptions().showRules() ? rules() : new StyledText());
        section(out, "examples", examples());
        return collapseBlankLines(out.add(prose.block(page.epilog(), 0)));
    }

    /**
     * Returns the command's own sections, with a section for each category after the list of commands. The last section
     * has the inherited global options.
     */
    static List<HelpSection> sections(Command command) {
        List<HelpSection> sections = new ArrayList<>();
        for (HelpSection section : command.page().sections()) {
            sections.add(section);
            if (section.arguments().stream().anyMatch(argument -> argument.action() == Action.COMMAND)) {
                command.subcommands().stream()
                        .filter(child -> child.listing().category() != null
                                && !child.listing().hidden())
                        .collect(Collectors.groupingBy(
                                child -> requireNonNull(child.listing().category()),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .forEach((category, children) ->
                                sections.add(new HelpSection(category, null, List.of(), children)));
            }
        }
        sections.add(new HelpSection("global options", null, command.signature().inherited()));
        return sections;
    }

    public StyledText version(String text) {
        return collapseBlankLines(text.equals(Suppress.TEXT) ? new StyledText() : prose.plainBlock(text, 0));
    }

    /** A line such as {@code prog: error: message}. */
    public StyledText message(Role kind, String message) {
        return StyledText.of(prog, Role.PROG)
                .add(": ")
                .add(texts.get(kind.key()) + ":", kind)
                .add(" ")
                .add(layout.highlight(StyledText.of(message)))
                .add("\n");
    }

    /** A line of advice after an error. */
    public StyledText tip(String advice) {
        return StyledText.of("tip:", Role.TIP)
                .add(" ")
                .add(layout.highlight(StyledText.of(advice)))
                .add("\n");
    }

    private StyledText usageBlock(StyledText out) {
        if (Suppress.TEXT.equals(command.page().usage())) {
            return out;
        }
        out.add(heading("usage")).add(" ");
        return out.add(synopsis(layout.widthOf(out))).add("\n\n");
    }

    private void section(StyledText out, String title, StyledText body) {
        if (!body.isEmpty()) {
            startSection(out, title);
            out.add(body).add("\n");
        }
    }

    private void startSection(StyledText out, @Nullable String title) {
        out.add("\n");
        if (title != null && !title.equals(Suppress.TEXT)) {
            out.add(heading(title)).add("\n");
        }
    }

    private StyledText heading(String title) {
        return StyledText.of(layout.headingCase().apply(texts.get(title)) + ":", Role.HEADING);
    }

    private StyledText rules() {
        StyledText out = new StyledText();
        for (String sentence : RuleText.FLAGS.all(command.rules())) {
            hang(out, layout.highlight(StyledText.of(texts.get(sentence), Role.TEXT)), INDENT);
        }
        return out;
    }

    /** Formats the examples. An example's command line is never wrapped, so that it can be copied. */
    private StyledText examples() {
        StyledText out = new StyledText();
        for (Example example : command.page().examples()) {
            out.pad(INDENT).add(exampleLine(example)).add("\n");
            hang(out, prose.running(example.help()), 3 * INDENT);
        }
        return out;
    }

    StyledText exampleLine(Example example) {
        return StyledText.of(prog, Role.PROG)
                .add(example.line().isEmpty() ? "" : " ")
                .add(layout.highlight(StyledText.of(example.line())));
    }

    private void hang(StyledText out, StyledText text, int firstIndent) {
        int laterIndent = Math.max(firstIndent, 2 * INDENT);
        int indent = firstIndent;
        for (StyledText line : TextWrapper.lines(
                text, Math.max(layout.width() - laterIndent, TextFormatter.MIN_WIDTH), layout.measure())) {
            out.pad(indent).add(line).add("\n");
            indent = laterIndent;
        }
    }

    /** Collapses consecutive blank lines into one, removes those at both ends, and ends the text with a line break. */
    private static StyledText collapseBlankLines(StyledText text) {
        if (text.isEmpty()) {
            return text;
        }
        text.add("\n");
        for (int gap = text.indexOf("\n\n\n", 0); gap >= 0; gap = text.indexOf("\n\n\n", gap)) {
            text.remove(gap, afterBreaks(text, gap) - 2);
        }
        if (text.length() > 1 && text.charAt(text.length() - 2) == '\n') {
            text.remove(text.length() - 1, text.length());
        }
        text.remove(0, Math.min(afterBreaks(text, 0), text.length() - 1));
        return text;
    }

    private static int afterBreaks(StyledText text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == '\n') {
            at++;
        }
        return at;
    }
}
