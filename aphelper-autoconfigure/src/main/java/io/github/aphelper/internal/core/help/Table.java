package io.github.aphelper.internal.core.help;

import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.TextWidth;
import java.util.ArrayList;
import java.util.List;

/** Lines cells up in columns, by their width on a terminal. */
public final class Table {
    private static final int GAP = 2;

    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();

    /** A cell of one line, at the left or the right of its column. */
    public record Cell(StyledText text, boolean right) {
        /** Control characters are escaped, so that the text stays within its row. */
        public static Cell of(String text, Role role, boolean right) {
            return new Cell(StyledText.of(ControlCharacters.escapeLine(text), role), right);
        }

        private int width() {
            return TextWidth.CELLS.width(text.toString());
        }
    }

    public void row(List<Cell> cells) {
        rows.add(cells);
        for (int i = 0; i < cells.size(); i++) {
            if (i == widths.size()) {
                widths.add(0);
            }
            widths.set(i, Math.max(widths.get(i), cells.get(i).width()));
        }
    }

    public StyledText render() {
        StyledText out = new StyledText();
        rows.forEach(row -> out.add(line(row, widths)));
        return out;
    }

    /** One line of cells in columns of these widths, without spaces at its end. */
    public static StyledText line(List<Cell> row, List<Integer> widths) {
        StyledText out = new StyledText();
        int owed = 0;
        for (int i = 0; i < row.size(); i++) {
            Cell cell = row.get(i);
            int spare = widths.get(i) - cell.width();
            if (cell.text().isEmpty()) {
                owed += spare + GAP;
            } else {
                out.pad(owed + (cell.right() ? spare : 0)).add(cell.text());
                owed = GAP + (cell.right() ? 0 : spare);
            }
        }
        return out.add("\n");
    }
}
