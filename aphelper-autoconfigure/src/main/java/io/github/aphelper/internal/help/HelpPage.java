package io.github.aphelper.internal.help;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.Command;
import io.github.aphelper.internal.model.Example;
import io.github.aphelper.internal.model.Look;
import io.github.aphelper.internal.model.Page;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.model.Route;
import io.github.aphelper.internal.model.RuleText;
import io.github.aphelper.internal.model.Section;
import io.github.aphelper.internal.model.Suppress;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that one command prints about itself. */
public final class HelpPage {
    private static final int INDENT = 2;

    private final Command command;
    private final Layout layout;
    private final String prog;
    private final Prose prose;

    public HelpPage(Program program, Route route, Layout layout) {
        this.command = route.command();
        this.layout = layout;
        this.prog = prog(program, route, layout);
        this.prose = new Prose(command.page().look(), layout, prog);
    }

    /** The command's name in usage lines and errors: what leads up to it, with the positionals on the way. */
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
            Synopsis synopsis = new Synopsis(
                    positionals.subList(0, positionals.size() - 1),
                    above.signature().exclusiveGroups(),
                    above.page().look(),
                    layout);
            lead = tidy(synopsis.after(0, prog(program, parent, layout)))
                    .strip()
                    .toString();
        }
        return lead + " " + route.command().name();
    }

    /** An argument's or a command's help as one line of plain text. */
    public static String summary(Argument argument, Look look, String prog) {
        Layout layout = Layout.plain(Integer.MAX_VALUE);
        Styled help = argument.appearance().hidden() ? new Styled() : new Prose(look, layout, prog).help(argument);
        return Styled.join(" ", Wrap.lines(help, layout.width(), layout.measure()))
                .toString();
    }

    String prog() {
        return prog;
    }

    public Styled usage() {
        return tidy(usageBlock(new Styled(256)));
    }

    /** The usage without its label. */
    Styled synopsis(int labelWidth) {
        String own = command.page().usage();
        if (own != null) {
            return own.equals(Suppress.TEXT) ? new Styled() : prose.usage(own);
        }
        List<Argument> arguments = new ArrayList<>(command.signature().arguments());
        arguments.addAll(command.signature().inherited());
        return new Synopsis(
                        arguments,
                        command.signature().exclusiveGroups(),
                        command.page().look(),
                        layout)
                .after(labelWidth, prog);
    }

    public Styled help() {
        Page page = command.page();
        Styled out =
                usageBlock(new Styled(192 * command.signature().declared())).add(prose.block(page.description(), 0));
        List<Section> sections = sections(command);
        Entries entries = new Entries(command, sections, layout, prose);
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            Styled description = prose.block(section.description(), INDENT);
            if (!description.isEmpty() || entries.hasAny(i)) {
                startSection(out, section.title());
                entries.write(i, out.add(description));
                out.add("\n");
            }
        }
        section(out, "rules", page.look().showRules() ? rules() : new Styled());
        section(out, "examples", examples());
        return tidy(out.add(prose.block(page.epilog(), 0)));
    }

    /** The command's own sections, and one for the global options of the commands above it. */
    static List<Section> sections(Command command) {
        List<Section> sections = new ArrayList<>(command.page().sections());
        sections.add(new Section("global options", null, command.signature().inherited()));
        return sections;
    }

    public Styled version(String text) {
        return tidy(text.equals(Suppress.TEXT) ? new Styled() : prose.plainBlock(text, 0));
    }

    /** A line such as {@code prog: error: message}. */
    public Styled remark(Role kind, String message) {
        return Styled.of(prog, Role.PROG)
                .add(": ")
                .add(kind.key() + ":", kind)
                .add(" ")
                .add(layout.highlight(Styled.of(message)))
                .add("\n");
    }

    /** A line of advice after an error. */
    public Styled tip(String advice) {
        return Styled.of("tip:", Role.TIP)
                .add(" ")
                .add(layout.highlight(Styled.of(advice)))
                .add("\n");
    }

    private Styled usageBlock(Styled out) {
        if (Suppress.TEXT.equals(command.page().usage())) {
            return out;
        }
        out.add(heading("usage")).add(" ");
        return out.add(synopsis(out.length())).add("\n\n");
    }

    private void section(Styled out, String title, Styled body) {
        if (!body.isEmpty()) {
            startSection(out, title);
            out.add(body).add("\n");
        }
    }

    private void startSection(Styled out, @Nullable String title) {
        out.add("\n");
        if (title != null && !title.equals(Suppress.TEXT)) {
            out.add(heading(title)).add("\n");
        }
    }

    private Styled heading(String title) {
        return Styled.of(layout.headingCase().apply(title) + ":", Role.HEADING);
    }

    private Styled rules() {
        Styled out = new Styled();
        for (String sentence : RuleText.all(command.rules())) {
            hang(out, layout.highlight(Styled.of(sentence, Role.TEXT)), INDENT);
        }
        return out;
    }

    /** An example is never wrapped, so that it can be copied. */
    private Styled examples() {
        Styled out = new Styled();
        for (Example example : command.page().examples()) {
            out.pad(INDENT).add(exampleLine(example)).add("\n");
            hang(out, prose.running(example.help()), 3 * INDENT);
        }
        return out;
    }

    Styled exampleLine(Example example) {
        return Styled.of(prog, Role.PROG)
                .add(example.line().isEmpty() ? "" : " ")
                .add(layout.highlight(Styled.of(example.line())));
    }

    private void hang(Styled out, Styled text, int firstIndent) {
        int laterIndent = Math.max(firstIndent, 2 * INDENT);
        int indent = firstIndent;
        for (Styled line :
                Wrap.lines(text, Math.max(layout.width() - laterIndent, Prose.MIN_WIDTH), layout.measure())) {
            out.pad(indent).add(line).add("\n");
            indent = laterIndent;
        }
    }

    /** At most one blank line in a row, none at either end, and a line break last. */
    private static Styled tidy(Styled text) {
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

    private static int afterBreaks(Styled text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == '\n') {
            at++;
        }
        return at;
    }
}
