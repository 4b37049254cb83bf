package io.github.aphelper.internal.core.help;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of running text, in a form that a terminal, a man page and a web page can each lay out in their own way. */
public sealed interface Block {
    /** Text that is wrapped. A line feed in it forces a line break. */
    record Paragraph(StyledText text) implements Block {}

    /** A heading within the text. */
    record Heading(StyledText text) implements Block {}

    /** Lines that are shown as they are. */
    record Verbatim(StyledText text) implements Block {}

    /** A list that is numbered from {@code start}, or bulleted if {@code start} is null. */
    record Items(@Nullable Integer start, List<List<Block>> items) implements Block {}

    /** A quotation. */
    record Quote(List<Block> blocks) implements Block {}

    /** A table whose first row is its head. */
    record Grid(List<List<Table.Cell>> rows) implements Block {
        public StyledText aligned() {
            Table table = new Table();
            rows.forEach(table::row);
            return table.render();
        }
    }
}
