package io.github.aphelper.internal.core.docs;

import io.github.aphelper.internal.core.help.Block;
import io.github.aphelper.internal.core.help.HelpOutline;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes a page for section 1 of the manual, in ASCII roff with the man macros. */
final class ManPage {
    /** The longest line of roff source, because {@code mandoc -T lint} gives a style warning for longer ones. */
    private static final int MAX_LINE = 78;

    /** The text width of an 80-column man page. */
    static final int COLUMNS = 71;

    private final List<HelpOutline> outlines;
    private final List<String> lines = new ArrayList<>();

    ManPage(List<HelpOutline> outlines) {
        this.outlines = outlines;
    }

    String write(String program, LocalDate date) {
        HelpOutline top = outlines.get(0);
        String name = top.title().isBlank() ? "program" : top.title().strip().replaceAll("\\s+", "-");
        lines.add(".TH " + quoted(name.toUpperCase(Locale.ROOT)) + " 1 " + date + " " + quoted(program)
                + " \"User Commands\"");
        lines.add(".SH NAME");
        text(escape(name) + " \\- " + escape(summary(top)));
        if (!top.synopsis().isEmpty()) {
            lines.add(".SH SYNOPSIS");
            verbatim(fitted(top.synopsis()));
        }
        section("DESCRIPTION", top.description());
        for (HelpOutline.Part part : top.parts()) {
            lines.add(".SH " + quoted(part.title().toUpperCase(Locale.ROOT)));
            part(part);
        }
        if (outlines.size() > 1) {
            lines.add(".SH \"COMMAND REFERENCE\"");
            outlines.stream().skip(1).forEach(this::command);
        }
        section("NOTES", top.epilog());
        return String.join("\n", lines) + "\n";
    }

    private static String summary(HelpOutline top) {
        if (!top.summary().isBlank()) {
            return top.summary();
        }
        String first = top.description().isEmpty()
                ? ""
                : top.description().get(0) instanceof Block.Paragraph paragraph
                        ? paragraph.text().toString()
                        : top.description().get(0) instanceof Block.Verbatim verbatim
                                ? verbatim.text().toString()
                                : "";
        return first.isBlank() ? "a command-line program" : first.strip().replaceFirst("(?s)(\\.\\s|\\.$|\n).*", "");
    }

    private void command(HelpOutline outline) {
        lines.add(".SS " + quoted(outline.title()));
        verbatim(fitted(outline.synopsis()));
        blocks(
                outline.description().isEmpty()
                        ? List.of(new Block.Paragraph(StyledText.of(outline.summary())))
                        : outline.description(),
                ".PP");
        for (HelpOutline.Part part : outline.parts()) {
            paragraph(".PP", "\\fB" + escape(ControlCharacters.escapeLine(part.title())) + "\\fR");
            part(part);
        }
        blocks(outline.epilog(), ".PP");
    }

    private void section(String title, List<Block> blocks) {
        if (!blocks.isEmpty()) {
            lines.add(".SH " + title);
            blocks(blocks, ".PP");
        }
    }

    private void part(HelpOutline.Part part) {
        blocks(part.description(), ".PP");
        for (HelpOutline.Entry entry : part.entries()) {
            lines.add(".TP");
            line("\\&" + fonts(entry.term()).replace('\n', ' '));
            blocks(entry.help(), ".IP");
        }
    }

    private void blocks(List<Block> blocks, String macro) {
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            String start = i == 0 && macro.equals(".IP") ? "" : macro;
            if (block instanceof Block.Paragraph paragraph) {
                paragraph(start, fonts(paragraph.text()));
            } else if (block instanceof Block.Heading heading) {
                paragraph(start, "\\fB" + escape(heading.text().toString()) + "\\fR");
            } else if (block instanceof Block.Items list) {
                items(list, macro.equals(".IP"));
            } else if (block instanceof Block.Quote quote) {
                lines.add(".RS");
                blocks(quote.blocks(), ".PP");
                lines.add(".RE");
            } else {
                StyledText text = block instanceof Block.Grid grid ? grid.aligned() : ((Block.Verbatim) block).text();
                if (!text.strip().isEmpty()) {
                    begin(start);
                    verbatim(text);
                }
            }
        }
    }

    private void items(Block.Items list, boolean nested) {
        lines.addAll(nested ? List.of(".RS") : List.of());
        for (int i = 0; i < list.items().size(); i++) {
            lines.add(list.start() == null ? ".IP \\(bu 2" : ".IP " + (list.start() + i) + ". 4");
            blocks(list.items().get(i), ".IP");
        }
        lines.addAll(nested ? List.of(".RE") : List.of());
    }

    private void paragraph(String macro, String roff) {
        List<String> parts = roff.lines().filter(part -> !part.isBlank()).toList();
        for (int i = 0; i < parts.size(); i++) {
            begin(i == 0 ? macro : ".br");
            text(parts.get(i));
        }
    }

    /**
     * Adds the macro that starts a paragraph, unless the previous line is a heading or an indent, which starts one
     * already.
     */
    private void begin(String macro) {
        if (!macro.isEmpty() && !lines.get(lines.size() - 1).matches("\\.(SH|SS|RS).*")) {
            lines.add(macro);
        }
    }

    /**
     * Breaks long lines of the synopsis after a space or a comma. A custom usage line or a long list of choices may
     * need that.
     */
    private static StyledText fitted(StyledText synopsis) {
        List<StyledText> fitting = new ArrayList<>();
        for (StyledText line : synopsis.lines(false)) {
            StyledText rest = line;
            for (int cut = cut(rest.toString()); cut > 0; cut = cut(rest.toString())) {
                fitting.add(rest.slice(0, cut));
                rest = new StyledText()
                        .pad(4)
                        .add(rest.slice(cut, rest.length()).strip());
            }
            fitting.add(rest);
        }
        return StyledText.join("\n", fitting);
    }

    /** Returns the index at which to break the line, or 0 if it fits or cannot be broken. */
    private static int cut(String line) {
        int last = Math.max(line.lastIndexOf(' ', COLUMNS - 1), line.lastIndexOf(',', COLUMNS - 1));
        return line.length() > COLUMNS
                        && last > line.length() - line.stripLeading().length()
                ? last + 1
                : 0;
    }

    private void verbatim(StyledText text) {
        if (!text.strip().isEmpty()) {
            lines.add(".nf");
            text.lines(false).forEach(one -> line("\\&" + fonts(one)));
            lines.add(".fi");
        }
    }

    private void text(String roff) {
        StringBuilder current = new StringBuilder();
        for (String word : roff.strip().split("\\s+", -1)) {
            if (!current.isEmpty() && current.length() + word.length() + 3 > MAX_LINE) {
                line(current.toString());
                current.setLength(0);
            }
            current.append(current.isEmpty() ? "" : " ").append(word);
        }
        line(current.toString());
    }

    /** Adds a line of text, and escapes a leading dot, which roff would read as a request. */
    private void line(String roff) {
        lines.add((roff.startsWith(".") ? "\\&" : "") + roff.stripTrailing());
    }

    private static String fonts(StyledText text) {
        StringBuilder out = new StringBuilder();
        for (Span span : Span.of(text)) {
            boolean name =
                    span.style().contains(Role.PROG.key()) || span.style().contains(Role.COMMAND.key());
            String font = span.code() || span.bold() || name ? "\\fB" : span.italic() ? "\\fI" : "";
            out.append(font).append(escape(span.text())).append(font.isEmpty() ? "" : "\\fR");
        }
        return out.toString();
    }

    private static String quoted(String text) {
        return "\"" + escape(ControlCharacters.escapeLine(text)) + "\"";
    }

    /**
     * Escapes text for roff, which would otherwise turn some characters into typographic ones that cannot be copied
     * into a shell.
     */
    private static String escape(String text) {
        return ControlCharacters.escape(text)
                .codePoints()
                .mapToObj(c -> switch (c) {
                    case '\\' -> "\\e";
                    case '-' -> "\\-";
                    case '\'' -> "\\(aq";
                    case '"' -> "\\(dq";
                    case '`' -> "\\(ga";
                    case '^' -> "\\(ha";
                    case '~' -> "\\(ti";
                    case '\t' -> "    ";
                    default -> c < 0x80 ? Character.toString(c) : String.format("\\[u%04X]", c);
                })
                .collect(Collectors.joining());
    }
}
