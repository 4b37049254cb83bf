package io.github.aphelper.internal.command.result;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.core.help.Table;
import io.github.aphelper.internal.core.text.TextWidth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measures the preferred width of a table's columns, and narrows them if the table does not fit. */
final class TableColumns {
    private static final int GAP = 2;

    /** A column is never narrowed below this width, since hardly a word would stay whole. */
    private static final int NARROWEST = 10;

    private final List<Integer> wanted = new ArrayList<>();
    private final List<Integer> least = new ArrayList<>();

    /**
     * A cell's text. Only a nested value has several lines.
     *
     * @param right whether it is right-aligned
     * @param whole whether it must not be wrapped, like a number or a heading
     */
    record Cell(String text, Role role, boolean right, boolean whole) {}

    void measure(List<Cell> row) {
        for (int i = 0; i < row.size(); i++) {
            if (i == wanted.size()) {
                wanted.add(0);
                least.add(0);
            }
            int width = row.get(i)
                    .text()
                    .lines()
                    .mapToInt(TextWidth.CELLS::width)
                    .max()
                    .orElse(0);
            wanted.set(i, Math.max(wanted.get(i), width));
            least.set(i, Math.max(least.get(i), row.get(i).whole() ? width : Math.min(width, NARROWEST)));
        }
    }

    /** Narrows the widest columns until the table fits into {@code room}, and returns the widths, or null if it cannot fit. */
    @Nullable
    List<Integer> fit(int room) {
        int widest = wanted.stream().max(Integer::compare).orElse(0);
        for (int limit = Math.min(widest, room); limit >= 0; limit--) {
            int most = limit;
            List<Integer> widths = IntStream.range(0, wanted.size())
                    .mapToObj(i -> Math.max(least.get(i), Math.min(wanted.get(i), most)))
                    .toList();
            if (widths.stream().mapToLong(width -> width + GAP).sum() - GAP <= room) {
                return widths;
            }
        }
        return null;
    }

    /**
     * Returns the widths for two columns of names and values. They always fit, because here even names and numbers may
     * be wrapped.
     */
    List<Integer> fitPairs(int room) {
        List<Integer> widths = fit(room);
        if (widths != null) {
            return widths;
        }
        int names = Math.max(1, Math.min(wanted.get(0), (room - GAP) / 2));
        return List.of(names, Math.max(1, room - GAP - names));
    }

    /** Renders one row, on as many lines as its tallest cell needs. */
    static StyledText render(List<Cell> row, List<Integer> widths) {
        List<List<String>> cells = IntStream.range(0, row.size())
                .mapToObj(i -> Stream.of(row.get(i).text().split("\n", -1))
                        .flatMap(line -> wrap(line, widths.get(i)).stream())
                        .toList())
                .toList();
        int height = cells.stream().mapToInt(List::size).max().orElse(1);
        StyledText out = new StyledText();
        for (int line = 0; line < height; line++) {
            List<Table.Cell> parts = new ArrayList<>();
            for (int i = 0; i < row.size(); i++) {
                String text = line < cells.get(i).size() ? cells.get(i).get(line) : "";
                parts.add(new Table.Cell(
                        StyledText.of(text, row.get(i).role()), row.get(i).right()));
            }
            out.add(Table.line(parts, widths));
        }
        return out;
    }

    /** Wraps text at a space if there is one, and otherwise at the width. */
    private static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        int from = 0;
        do {
            int end = TextWidth.CELLS.fit(text, from, text.length(), width);
            if (end == from && from < text.length()) {
                end = TextWidth.CELLS.next(text, from);
            }
            int space =
                    end == text.length() ? -1 : text.substring(from, end + 1).lastIndexOf(' ');
            lines.add(text.substring(from, space > 0 ? from + space : end));
            from = space > 0 ? from + space + 1 : end;
        } while (from < text.length());
        return lines;
    }
}
