package io.github.aphelper.internal.core.help;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.CommandListing;
import io.github.aphelper.internal.core.model.FormatterClass;
import io.github.aphelper.internal.core.model.HelpOptions;
import io.github.aphelper.internal.core.model.Suppress;
import io.github.aphelper.internal.core.model.Texts;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.python.PyValues;
import io.github.aphelper.internal.core.python.Template;
import io.github.aphelper.internal.core.text.OptionalLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wraps the descriptions and help texts of one command into lines, according to its {@code formatter_class}. */
final class TextFormatter {
    /** However narrow the terminal, text gets this many columns. */
    static final int MIN_WIDTH = 11;

    private final HelpOptions options;
    private final Layout layout;
    private final String prog;
    private final Texts texts;

    TextFormatter(HelpOptions options, Layout layout, String prog, Texts texts) {
        this.texts = texts;
        this.options = options;
        this.layout = layout;
        this.prog = prog;
    }

    /** Formats a description or an epilog, with a blank line after it. Returns an empty text if there is none. */
    StyledText block(@Nullable String text, int indent) {
        if (text == null || text.equals(Suppress.TEXT)) {
            return new StyledText();
        }
        return options.markdown()
                ? indented(new BlockLines(layout.measure()).of(blocks(text), layout.width() - 2 * indent, true), indent)
                : plainBlock(text, indent);
    }

    /** Like {@link #block}, for text that is never Markdown, such as a version. */
    StyledText plainBlock(String text, int indent) {
        if (!keepsDescriptions()) {
            return indented(wrap(running(text), Math.max(layout.width() - indent, MIN_WIDTH) - indent, false), indent);
        }
        StyledText block = new StyledText();
        running(text).lines(true).forEach(line -> block.pad(indent).add(line));
        return block.add("\n\n");
    }

    /** Splits a description or an epilog into blocks, without laying them out. */
    List<Block> blocks(@Nullable String text) {
        if (text == null || text.equals(Suppress.TEXT) || text.isBlank()) {
            return List.of();
        } else if (options.markdown() && OptionalLibrary.MARKDOWN.isMissing()) {
            return List.of(new Block.Verbatim(running(text)));
        } else if (options.markdown()) {
            return Markdown.read(texts.get(text), piece -> layout.highlight(withProg(piece)));
        }
        return keepsDescriptions() && texts.get(text).strip().contains("\n")
                ? List.of(new Block.Verbatim(running(text)))
                : paragraphs(running(text), false);
    }

    /** Splits an argument's help into blocks, without laying them out. */
    List<Block> helpBlocks(StyledText help, boolean keepLines) {
        return paragraphs(help, keepLines || options.has(FormatterClass.RAW_TEXT));
    }

    /** Reads a text's markup, fills in the program's name and highlights the flags. */
    StyledText running(String text) {
        return layout.highlight(withProg(read(text)));
    }

    private boolean keepsDescriptions() {
        return options.has(FormatterClass.RAW_DESCRIPTION) || options.has(FormatterClass.RAW_TEXT);
    }

    private List<Block> paragraphs(StyledText text, boolean keepLines) {
        List<Block> paragraphs = new ArrayList<>();
        List<StyledText> lines = new ArrayList<>(wrap(text, Integer.MAX_VALUE, keepLines));
        lines.add(new StyledText());
        int from = 0;
        for (int to = 0; to < lines.size(); to++) {
            if (lines.get(to).isEmpty()) {
                if (to > from) {
                    paragraphs.add(new Block.Paragraph(StyledText.join("\n", lines.subList(from, to))));
                }
                from = to + 1;
            }
        }
        return paragraphs;
    }

    private static StyledText indented(List<StyledText> lines, int indent) {
        StyledText block = new StyledText();
        lines.forEach(line -> block.pad(line.isEmpty() ? 0 : indent).add(line).add("\n"));
        return block.add(block.isEmpty() ? "\n\n" : "\n");
    }

    /** Formats a custom usage line from the definition. */
    StyledText usage(String text) {
        return layout.highlight(expand(read(text), Map.of("prog", prog)));
    }

    /** Returns an argument's help, with its placeholders filled, and with notes on its default, variable and property. */
    StyledText help(Argument argument) {
        String help = argument.help().text();
        boolean blank = PyText.strip(help).isEmpty();
        StyledText text = blank ? new StyledText() : read(help);
        if (!blank) {
            if (options.has(FormatterClass.DEFAULTS)
                    && showsDefault(argument)
                    && !texts.get(help).contains("%(default)")) {
                text.add(" " + texts.get("(default: %(default)s)"), Role.TEXT);
            }
            text = text.toString().contains("%") ? expand(text, argument.helpValues(prog)) : text;
        }
        if (argument.action() == Action.CONFIG_FILE
                && argument.actionSpec().constant() instanceof List<?> places
                && !places.isEmpty()) {
            source(text, "default", PyValues.join(", ", places));
        }
        source(text, "env", argument.fallback().env());
        source(text, "property", argument.fallback().property());
        return layout.highlight(text);
    }

    /**
     * Returns a command's entry in its parent's list of commands. The entry of the default subcommand is marked as the
     * default.
     */
    @SuppressWarnings("ReferenceEquality")
    Argument listed(Command child, Command parent) {
        CommandListing listing = child.listing();
        if (child == parent.defaultChild()) {
            String help =
                    (texts.get(requireNonNullElse(listing.help(), "")) + " " + texts.get("(the default)")).strip();
            listing = listing.withHelp(help);
        }
        return listing.asArgument(child.place(), child.name());
    }

    List<StyledText> helpLines(StyledText help, int width, boolean keepLines) {
        return options.has(FormatterClass.RAW_TEXT) ? help.lines(false) : wrap(help, width, keepLines);
    }

    /** Translates a text of the definition, and reads its markup if {@code markup} is on. */
    private StyledText read(String text) {
        return options.markup() ? Markup.read(texts.get(text)) : StyledText.of(texts.get(text), Role.TEXT);
    }

    /** Fills in {@code %(prog)s}. As in argparse, a text without that placeholder keeps its {@code %%}. */
    private StyledText withProg(StyledText text) {
        return text.toString().contains("%(prog)") ? expand(text, Map.of("prog", prog)) : text;
    }

    private List<StyledText> wrap(StyledText text, int width, boolean keepLines) {
        boolean everyBreak = keepLines || options.has(FormatterClass.LINE_BREAKS);
        if (!everyBreak && !options.has(FormatterClass.PARAGRAPHS)) {
            return TextWrapper.lines(text, width, layout.measure());
        }
        List<StyledText> lines = new ArrayList<>();
        StyledText paragraph = new StyledText();
        for (StyledText line : text.lines(false)) {
            if (line.strip().isEmpty()) {
                lines.addAll(TextWrapper.lines(paragraph, width, layout.measure()));
                lines.add(new StyledText());
                paragraph = new StyledText();
            } else if (everyBreak) {
                String plain = line.toString();
                int indent = Math.min(plain.length() - plain.stripLeading().length(), width / 2);
                TextWrapper.lines(line, width - indent, layout.measure())
                        .forEach(part -> lines.add(new StyledText().pad(indent).add(part)));
            } else {
                paragraph.add(line).add(" ");
            }
        }
        lines.addAll(TextWrapper.lines(paragraph, width, layout.measure()));
        return lines;
    }

    private static boolean showsDefault(Argument argument) {
        Arity.Kind kind = argument.arity().kind();
        return argument.actionSpec().initial() != Suppress.SUPPRESS
                && argument.action() != Action.CONFIG_FILE
                && (!argument.isPositional() || kind == Arity.Kind.OPTIONAL || kind == Arity.Kind.ANY);
    }

    private static void source(StyledText text, String kind, @Nullable String name) {
        if (name != null) {
            text.add((text.isEmpty() ? "[" : " [") + kind + ": ", Role.TEXT)
                    .add(name, Role.CODE)
                    .add("]", Role.TEXT);
        }
    }

    /** Fills the placeholders. This happens after the markup has been read, so that a value is never read as markup. */
    private static StyledText expand(StyledText template, Map<String, ?> values) {
        StyledText out = new StyledText();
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
