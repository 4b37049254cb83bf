package io.github.aphelper.internal.output;

import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.help.Styled;
import io.github.aphelper.internal.text.Harmless;
import io.github.aphelper.internal.text.Measure;
import java.util.ArrayList;
import java.util.List;

/** Lines cells up in columns, by their width on a terminal. */
final class Table {
    private static final int GAP = 2;

    private final List<List<Cell>> rows = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();

    /** A cell, whose control characters are escaped so that it stays within its row. */
    record Cell(String text, Role role, boolean right) {
        Cell {
            text = Harmless.line(text);
        }

        static Cell heading(String text) {
            return new Cell(text, Role.HEADING, false);
        }
    }

    void row(List<Cell> cells) {
        rows.add(cells);
        for (int i = 0; i < cells.size(); i++) {
            if (i == widths.size()) {
                widths.add(0);
            }
            widths.set(
                    i, Math.max(widths.get(i), Measure.CELLS.width(cells.get(i).text())));
        }
    }

    Styled render() {
        Styled out = new Styled();
        for (List<Cell> row : rows) {
            int owed = 0;
            for (int i = 0; i < row.size(); i++) {
                Cell cell = row.get(i);
                int spare = widths.get(i) - Measure.CELLS.width(cell.text());
                if (cell.text().isEmpty()) {
                    owed += spare + GAP;
                } else {
                    out.pad(owed + (cell.right() ? spare : 0)).add(cell.text(), cell.role());
                    owed = GAP + (cell.right() ? 0 : spare);
                }
            }
            out.add("\n");
        }
        return out;
    }
}
