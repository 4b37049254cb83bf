package io.github.aphelper.internal.core.docs;

import io.github.aphelper.internal.core.help.Style;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.core.help.Theme;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.TextWidth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws coloured help as a terminal would. Each word is pinned to its cells, so columns line up in any font. */
final class SvgPicture {
    private static final int CELL = 9;
    private static final int LINE = 20;
    private static final int MARGIN = 18;
    private static final int BASELINE = 15;
    private static final Pattern WORD = Pattern.compile("[^ ]+");

    private SvgPicture() {}

    static String write(String title, StyledText help, Theme theme) {
        List<StyledText> lines = help.lines(false);
        StringBuilder body = new StringBuilder();
        int widest = 0;
        for (int row = 0; row < lines.size(); row++) {
            widest = Math.max(widest, line(lines.get(row), MARGIN + row * LINE, theme, body));
        }
        int width = 2 * MARGIN + widest * CELL;
        int height = 2 * MARGIN + lines.size() * LINE;
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + width + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\">\n"
                + "<title>" + Xml.escape(title) + " --help</title>\n"
                + "<style>.screen{fill:#fbfbfb;stroke:#8886}text{fill:#222;font:15px ui-monospace,Menlo,Consolas,monospace}"
                + "@media (prefers-color-scheme:dark){.screen{fill:#111}text{fill:#ddd}}</style>\n"
                + "<rect class=\"screen\" x=\".5\" y=\".5\" width=\"" + (width - 1) + "\" height=\"" + (height - 1)
                + "\" rx=\"8\"/>\n"
                + body
                + "</svg>\n";
    }

    /** Draws a line, and returns its width in cells. */
    private static int line(StyledText line, int top, Theme theme, StringBuilder body) {
        StringBuilder words = new StringBuilder();
        int column = 0;
        for (StyledText.Run run : line.runs()) {
            String text = ControlCharacters.escapeLine(run.text().replace("\t", "    "));
            Style style = theme.style(run.style());
            int cells = TextWidth.CELLS.width(text);
            if (style.background() != null) {
                body.append("<rect x=\"" + (MARGIN + column * CELL) + "\" y=\"" + top + "\" width=\"" + cells * CELL
                        + "\" height=\"" + LINE + "\" fill=\"" + Xml.color(style.background()) + "\"/>\n");
            }
            String css = Xml.css(style, "fill");
            for (Matcher word = WORD.matcher(text); word.find(); ) {
                int x = MARGIN + (column + TextWidth.CELLS.width(text.substring(0, word.start()))) * CELL;
                words.append("<tspan x=\"" + x + "\"" + (css.isEmpty() ? "" : " style=\"" + css + "\"") + ">"
                        + Xml.escape(word.group()) + "</tspan> ");
            }
            column += cells;
        }
        if (!words.isEmpty()) {
            body.append(
                    "<text y=\"" + (top + BASELINE) + "\">" + words.toString().strip() + "</text>\n");
        }
        return column;
    }
}
