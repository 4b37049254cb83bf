package io.github.aphelper.internal.core.docs;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.util.ArrayList;
import java.util.List;

/** A piece of text with the few styles that every document format supports. */
record Span(String text, String style, boolean code, boolean bold, boolean italic) {
    /** Splits a text into spans. It removes the backticks around code, because each format marks code in its own way. */
    static List<Span> of(StyledText styled) {
        List<StyledText.Run> runs = styled.runs();
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            StyledText.Run run = runs.get(i);
            String text = ControlCharacters.escape(run.text());
            if (!isCode(run)) {
                text = i > 0 && isCode(runs.get(i - 1)) ? text.replaceFirst("^`", "") : text;
                text = i + 1 < runs.size() && isCode(runs.get(i + 1)) ? text.replaceFirst("`\\z", "") : text;
            }
            List<String> words = List.of(run.style().split(" ", -1));
            boolean code = isCode(run) || words.contains(Role.FLAG.key());
            if (code && !spans.isEmpty() && spans.get(spans.size() - 1).code()) {
                text = spans.remove(spans.size() - 1).text() + text;
            }
            if (!text.isEmpty()) {
                spans.add(new Span(
                        text,
                        run.style(),
                        code,
                        words.contains("bold"),
                        words.contains("italic") || words.contains(Role.METAVAR.key())));
            }
        }
        return spans;
    }

    private static boolean isCode(StyledText.Run run) {
        return (" " + run.style() + " ").contains(" " + Role.CODE.key() + " ");
    }
}
