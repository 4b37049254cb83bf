package io.github.aphelper.internal.core.help;

import io.github.aphelper.internal.core.model.HelpOptions;
import io.github.aphelper.internal.core.text.TextWidth;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How text is laid out for one stream.
 *
 * @param highlights what is picked out within help texts; empty where there is no colour
 */
public record Layout(int columns, TextWidth measure, UnaryOperator<String> headingCase, List<Highlight> highlights) {
    /** The width of help if the stream's width is unknown. */
    public static final int STANDARD_COLUMNS = 80;

    /** A pattern whose matches, or their first group, get a style. */
    public record Highlight(Pattern pattern, String style) {
        /** Returns the built-in highlights, which match flags and text in backticks. */
        public static List<Highlight> standard() {
            return List.of(
                    new Highlight(Pattern.compile("(?<![^\\s(\\[,/'\"`])--?\\p{L}[\\p{L}\\p{N}_-]*+"), Role.FLAG.key()),
                    new Highlight(Pattern.compile("`([^`\\n]++)`"), Role.CODE.key()));
        }
    }

    /** The layout of argparse. */
    public static Layout plain(int columns) {
        return new Layout(columns, TextWidth.CODE_POINTS, UnaryOperator.identity(), List.of());
    }

    /** Returns this layout with the command's {@code help_width}, if the command sets one. */
    Layout of(HelpOptions options) {
        return options.width() == null ? this : withColumns(options.width() + 2);
    }

    public Layout withColumns(int count) {
        return new Layout(count, measure, headingCase, highlights);
    }

    /** Returns the width of the text, which leaves two columns free at the right. */
    int width() {
        return columns - 2;
    }

    int widthOf(StyledText text) {
        return text.width(measure);
    }

    StyledText highlight(StyledText text) {
        for (Highlight highlight : highlights) {
            Matcher match = highlight.pattern().matcher(text.toString());
            while (match.find()) {
                int group = match.groupCount() > 0 && match.start(1) >= 0 ? 1 : 0;
                text.paint(match.start(group), match.end(group), highlight.style());
            }
        }
        return text;
    }
}
