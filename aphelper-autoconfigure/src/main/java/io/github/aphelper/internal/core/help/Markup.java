package io.github.aphelper.internal.core.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads style tags: {@code [bold red]text[/]}, or closed by name as {@code [/bold red]}. {@code \[} is a literal
 * bracket. Brackets that hold no style, and tags that are never closed, stay text.
 */
final class Markup {
    private static final Pattern TAG = Pattern.compile("\\\\\\[|\\[(/?)([a-z#][a-z0-9_#() ]*)?]");
    private static final Theme KNOWN = Theme.standard();

    private Markup() {}

    /** A part of the source that is not shown: a tag that opens or closes a style, or the backslash of an escape. */
    private record Mark(int from, int to, String style, int depthChange) {}

    static StyledText read(String source) {
        StyledText out = new StyledText();
        List<String> open = new ArrayList<>(List.of(Role.TEXT.key()));
        int done = 0;
        for (Mark mark : marks(source)) {
            out.add(source.substring(done, mark.from()), String.join(" ", open));
            if (mark.depthChange() > 0) {
                open.add(mark.style());
            } else if (mark.depthChange() < 0) {
                open.remove(open.lastIndexOf(mark.style()));
            }
            done = mark.to();
        }
        return out.add(source.substring(done), Role.TEXT);
    }

    private static List<Mark> marks(String source) {
        List<Mark> marks = new ArrayList<>();
        List<Mark> unclosed = new ArrayList<>();
        for (Matcher tag = TAG.matcher(source); tag.find(); ) {
            String style = tag.group(2);
            if (tag.group(1) == null) {
                marks.add(new Mark(tag.start(), tag.start() + 1, "", 0));
            } else if (!tag.group(1).isEmpty()) {
                int index = unclosed.size() - 1;
                while (index >= 0
                        && style != null
                        && !unclosed.get(index).style().equals(style)) {
                    index--;
                }
                if (index >= 0) {
                    Mark opening = unclosed.remove(index);
                    marks.addAll(List.of(opening, new Mark(tag.start(), tag.end(), opening.style(), -1)));
                }
            } else if (style != null && KNOWN.knows(style)) {
                unclosed.add(new Mark(tag.start(), tag.end(), style, 1));
            }
        }
        marks.sort(Comparator.comparingInt(Mark::from));
        return marks;
    }
}
