package io.github.aphelper.internal.help;

import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.Arity;
import io.github.aphelper.internal.model.Formatter;
import io.github.aphelper.internal.model.Look;
import io.github.aphelper.internal.model.Suppress;
import io.github.aphelper.internal.python.PyText;
import io.github.aphelper.internal.python.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the running text of one command's definition into lines, as its formatters have it. */
final class Prose {
    /** However narrow the terminal, text gets this many columns. */
    static final int MIN_WIDTH = 11;

    private final Look look;
    private final Layout layout;
    private final String prog;

    Prose(Look look, Layout layout, String prog) {
        this.look = look;
        this.layout = layout;
        this.prog = prog;
    }

    /** A description or an epilog, with a blank line after it; nothing if there is none. */
    Styled block(@Nullable String text, int indent) {
        if (text == null || text.equals(Suppress.TEXT)) {
            return new Styled();
        }
        return look.markdown()
                ? indented(new BlockLines(layout.measure()).of(blocks(text), layout.width() - 2 * indent, true), indent)
                : plainBlock(text, indent);
    }

    /** The same for text that is never Markdown, such as a version. */
    Styled plainBlock(String text, int indent) {
        if (!keepsDescriptions()) {
            return indented(wrap(running(text), Math.max(layout.width() - indent, MIN_WIDTH) - indent, false), indent);
        }
        Styled block = new Styled();
        running(text).lines(true).forEach(line -> block.pad(indent).add(line));
        return block.add("\n\n");
    }

    /** A description or an epilog that is not laid out yet. */
    List<Block> blocks(@Nullable String text) {
        if (text == null || text.equals(Suppress.TEXT) || text.isBlank()) {
            return List.of();
        } else if (look.markdown()) {
            return Markdown.read(text, piece -> layout.highlight(withProg(piece)));
        }
        return keepsDescriptions() ? List.of(new Block.Verbatim(running(text))) : paragraphs(running(text), false);
    }

    /** An argument's help that is not laid out yet. */
    List<Block> helpBlocks(Styled help, boolean keepLines) {
        return paragraphs(help, keepLines || look.has(Formatter.RAW_TEXT));
    }

    /** Running text, with its markup read, the program's name filled in and its flags highlighted. */
    Styled running(String text) {
        return layout.highlight(withProg(read(text)));
    }

    private boolean keepsDescriptions() {
        return look.has(Formatter.RAW_DESCRIPTION) || look.has(Formatter.RAW_TEXT);
    }

    private List<Block> paragraphs(Styled text, boolean keepLines) {
        List<Block> paragraphs = new ArrayList<>();
        List<Styled> lines = new ArrayList<>(wrap(text, Integer.MAX_VALUE, keepLines));
        lines.add(new Styled());
        int from = 0;
        for (int to = 0; to < lines.size(); to++) {
            if (lines.get(to).isEmpty()) {
                if (to > from) {
                    paragraphs.add(new Block.Paragraph(Styled.join("\n", lines.subList(from, to))));
                }
                from = to + 1;
            }
        }
        return paragraphs;
    }

    private static Styled indented(List<Styled> lines, int indent) {
        Styled block = new Styled();
        lines.forEach(line -> block.pad(line.isEmpty() ? 0 : indent).add(line).add("\n"));
        return block.add(block.isEmpty() ? "\n\n" : "\n");
    }

    /** A usage line that the definition wrote itself. */
    Styled usage(String text) {
        return layout.highlight(expand(read(text), Map.of("prog", prog)));
    }

    /** An argument's help, with its placeholders filled and its default and sources named. */
    Styled help(Argument argument) {
        String help = argument.appearance().help();
        boolean blank = PyText.strip(help).isEmpty();
        Styled text = blank ? new Styled() : read(help);
        if (!blank) {
            if (look.has(Formatter.DEFAULTS) && showsDefault(argument) && !help.contains("%(default)")) {
                text.add(" (default: %(default)s)", Role.TEXT);
            }
            text = text.toString().contains("%") ? expand(text, argument.helpValues(prog)) : text;
        }
        source(text, "env", argument.fallback().env());
        source(text, "property", argument.fallback().property());
        return layout.highlight(text);
    }

    List<Styled> helpLines(Styled help, int width, boolean keepLines) {
        return look.has(Formatter.RAW_TEXT) ? help.lines(false) : wrap(help, width, keepLines);
    }

    /** Text of the definition, with its markup read if that is on. */
    private Styled read(String text) {
        return look.markup() ? Markup.read(text) : Styled.of(text, Role.TEXT);
    }

    /** As in argparse, a text that does not name the program keeps its {@code %%}. */
    private Styled withProg(Styled text) {
        return text.toString().contains("%(prog)") ? expand(text, Map.of("prog", prog)) : text;
    }

    private List<Styled> wrap(Styled text, int width, boolean keepLines) {
        boolean everyBreak = keepLines || look.has(Formatter.LINE_BREAKS);
        if (!everyBreak && !look.has(Formatter.PARAGRAPHS)) {
            return Wrap.lines(text, width, layout.measure());
        }
        List<Styled> lines = new ArrayList<>();
        Styled paragraph = new Styled();
        for (Styled line : text.lines(false)) {
            if (line.strip().isEmpty()) {
                lines.addAll(Wrap.lines(paragraph, width, layout.measure()));
                lines.add(new Styled());
                paragraph = new Styled();
            } else if (everyBreak) {
                String plain = line.toString();
                int indent = Math.min(plain.length() - plain.stripLeading().length(), width / 2);
                Wrap.lines(line, width - indent, layout.measure())
                        .forEach(part -> lines.add(new Styled().pad(indent).add(part)));
            } else {
                paragraph.add(line).add(" ");
            }
        }
        lines.addAll(Wrap.lines(paragraph, width, layout.measure()));
        return lines;
    }

    private static boolean showsDefault(Argument argument) {
        Arity.Kind kind = argument.arity().kind();
        return argument.effect().initial() != Suppress.SUPPRESS
                && (!argument.isPositional() || kind == Arity.Kind.OPTIONAL || kind == Arity.Kind.ANY);
    }

    private static void source(Styled text, String kind, @Nullable String name) {
        if (name != null) {
            text.add((text.isEmpty() ? "[" : " [") + kind + ": ", Role.TEXT)
                    .add(name, Role.CODE)
                    .add("]", Role.TEXT);
        }
    }

    /** Values go in after markup is read, so that they stay text. */
    private static Styled expand(Styled template, Map<String, ?> values) {
        Styled out = new Styled();
        Template.expand(template.toString(), values, new Template.Sink() {
            @Override
            public void literal(int from, int to) {
                out.add(template, from, to);
            }

            @Override
            public void value(int at, String name, String text) {
                String role = name.equals("default") || name.equals("prog") ? " " + name : "";
                out.add(text, template.styleAt(at) + role);
            }
        });
        return out;
    }
}
