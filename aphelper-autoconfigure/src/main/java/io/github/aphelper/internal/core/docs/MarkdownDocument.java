package io.github.aphelper.internal.core.docs;

import io.github.aphelper.internal.core.help.Block;
import io.github.aphelper.internal.core.help.HelpOutline;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.core.help.Table;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes GitHub-flavoured Markdown. */
final class MarkdownDocument {
    private final List<HelpOutline> outlines;
    private final Anchors anchors;

    MarkdownDocument(List<HelpOutline> outlines) {
        this.outlines = outlines;
        this.anchors = new Anchors(outlines);
    }

    String write() {
        List<String> pieces = new ArrayList<>();
        for (HelpOutline outline : outlines) {
            String level = pieces.isEmpty() ? "#" : "##";
            pieces.add(level + " " + escape(ControlCharacters.escapeLine(outline.title())));
            pieces.add(outline.synopsis().isEmpty() ? "" : fence(outline.synopsis()));
            pieces.add(outline.description().isEmpty() ? escape(outline.summary()) : blocks(outline.description()));
            for (HelpOutline.Part part : outline.parts()) {
                pieces.add("**" + escape(ControlCharacters.escapeLine(part.title())) + "**");
                pieces.add(blocks(part.description()));
                pieces.add(part.entries().stream().map(this::entry).collect(Collectors.joining("\n")));
            }
            pieces.add(blocks(outline.epilog()));
        }
        pieces.removeIf(String::isEmpty);
        return String.join("\n\n", pieces) + "\n";
    }

    private String entry(HelpOutline.Entry entry) {
        String anchor = anchors.of(entry.target());
        String term = code(ControlCharacters.escapeLine(entry.term().toString()));
        String help = blocks(entry.help());
        String separator = help.isEmpty() ? "" : entry.help().get(0) instanceof Block.Paragraph ? ": " : "\n\n";
        return hang("- ", (anchor == null ? term : "[" + term + "](#" + anchor + ")") + separator + help);
    }

    private static String blocks(List<Block> blocks) {
        return blocks.stream().map(MarkdownDocument::block).collect(Collectors.joining("\n\n"));
    }

    private static String block(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return paragraph.text().lines(false).stream()
                    .map(line -> inline(line.strip()))
                    .collect(Collectors.joining("\\\n"));
        } else if (block instanceof Block.Heading heading) {
            return "#### " + inline(heading.text()).replace('\n', ' ');
        } else if (block instanceof Block.Verbatim verbatim) {
            return fence(verbatim.text());
        } else if (block instanceof Block.Quote quote) {
            return blocks(quote.blocks())
                    .lines()
                    .map(line -> ("> " + line).stripTrailing())
                    .collect(Collectors.joining("\n"));
        } else if (block instanceof Block.Items list) {
            return IntStream.range(0, list.items().size())
                    .mapToObj(i -> hang(
                            list.start() == null ? "- " : (list.start() + i) + ". ",
                            blocks(list.items().get(i))))
                    .collect(Collectors.joining("\n"));
        }
        List<List<Table.Cell>> rows = ((Block.Grid) block).rows();
        List<String> lines = new ArrayList<>();
        rows.forEach(row ->
                lines.add(row(row.stream().map(cell -> inline(cell.text()).replaceAll("(?<!\\\\)\\|", "\\\\|")))));
        lines.add(1, row(rows.get(0).stream().map(cell -> cell.right() ? "---:" : "---")));
        return String.join("\n", lines);
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |"));
    }

    private static String inline(StyledText text) {
        StringBuilder out = new StringBuilder();
        for (Span span : Span.of(text)) {
            // Markdown reliably reads asterisks as emphasis only next to a letter or a digit.
            boolean markable = span.text().matches("(?s)[\\p{L}\\p{N}](.*[\\p{L}\\p{N}])?");
            String marker = markable ? (span.bold() ? "**" : "") + (span.italic() ? "*" : "") : "";
            out.append(span.code() ? code(span.text()) : marker + escapeInline(span.text()) + marker);
        }
        return escapeStart(out.toString());
    }

    private static String escape(String text) {
        return escapeStart(escapeInline(text));
    }

    private static String escapeInline(String text) {
        return ControlCharacters.escape(text).replaceAll("[\\\\`*_\\[\\]<>&|#~$]", "\\\\$0");
    }

    /** Escapes a line's start if Markdown would read it as a list item or as the underline of a heading. */
    private static String escapeStart(String line) {
        return line.replaceFirst("^[-+=]", "\\\\$0").replaceFirst("^(\\d+)([.)])", "$1\\\\$2");
    }

    private static String code(String text) {
        String ticks = ticksAround(text, 1);
        String padding = text.isEmpty() || text.contains("`") ? " " : "";
        return ticks + padding + ControlCharacters.escape(text).replace('\n', ' ') + padding + ticks;
    }

    private static String fence(StyledText text) {
        String body = ControlCharacters.escape(text.toString());
        String ticks = ticksAround(body, 3);
        return ticks + "text\n" + body.stripTrailing() + "\n" + ticks;
    }

    private static String ticksAround(String text, int least) {
        int longest = Pattern.compile("`+")
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
        return "`".repeat(Math.max(least, longest + 1));
    }

    private static String hang(String marker, String body) {
        return marker + body.replaceAll("\n(?=[^\n])", "\n" + " ".repeat(marker.length()));
    }
}
