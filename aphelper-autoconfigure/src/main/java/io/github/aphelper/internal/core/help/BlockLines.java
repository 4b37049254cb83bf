package io.github.aphelper.internal.core.help;

import io.github.aphelper.internal.core.text.TextWidth;
import java.util.ArrayList;
import java.util.List;

/** Lays blocks out as lines of a given width. */
record BlockLines(TextWidth measure) {
    List<StyledText> of(List<Block> blocks, int width, boolean spaced) {
        List<StyledText> lines = new ArrayList<>();
        for (Block block : blocks) {
            if (!lines.isEmpty() && (spaced || !(block instanceof Block.Items))) {
                lines.add(new StyledText());
            }
            lines.addAll(of(block, Math.max(width, TextFormatter.MIN_WIDTH)));
        }
        return lines;
    }

    private List<StyledText> of(Block block, int width) {
        List<StyledText> lines = new ArrayList<>();
        if (block instanceof Block.Paragraph paragraph) {
            paragraph.text().lines(false).forEach(line -> lines.addAll(TextWrapper.lines(line, width, measure)));
        } else if (block instanceof Block.Heading heading) {
            lines.addAll(TextWrapper.lines(heading.text(), width, measure));
        } else if (block instanceof Block.Verbatim verbatim) {
            hang("    ", "    ", verbatim.text().lines(false), lines);
        } else if (block instanceof Block.Quote quote) {
            hang("> ", "> ", of(quote.blocks(), width - 2, true), lines);
        } else if (block instanceof Block.Grid grid) {
            lines.addAll(grid.aligned().lines(false));
        } else if (block instanceof Block.Items list) {
            for (int i = 0; i < list.items().size(); i++) {
                String marker = list.start() == null ? "- " : (list.start() + i) + ". ";
                List<StyledText> item = of(list.items().get(i), width - marker.length(), false);
                hang(marker, " ".repeat(marker.length()), item.isEmpty() ? List.of(new StyledText()) : item, lines);
            }
        }
        return lines;
    }

    private static void hang(String first, String later, List<StyledText> body, List<StyledText> lines) {
        for (int i = 0; i < body.size(); i++) {
            String lead = i == 0 ? first : later;
            lines.add(StyledText.of(body.get(i).isEmpty() ? lead.stripTrailing() : lead)
                    .add(body.get(i)));
        }
    }
}
