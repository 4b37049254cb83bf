package io.github.aphelper.internal.command.result;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.core.text.ControlCharacters;

/** Colours JSON for a terminal, and indents it. The text may come in pieces, which must not split a token. */
final class JsonPainter {
    private final boolean indents;
    private int depth;
    private boolean justOpened;

    JsonPainter(boolean indents) {
        this.indents = indents;
    }

    StyledText paint(String json) {
        StyledText out = new StyledText();
        for (int at = 0, end; at < json.length(); at = end) {
            char c = json.charAt(at);
            end = endOfToken(json, at);
            if (Character.isWhitespace(c)) {
                out.add(c == '\n' && depth == 0 ? "\n" : "");
            } else if (c == '}' || c == ']') {
                depth--;
                out.add(justOpened ? "" : lineBreak()).add(String.valueOf(c));
                justOpened = false;
            } else {
                out.add(justOpened ? lineBreak() : "");
                justOpened = c == '{' || c == '[';
                depth += justOpened ? 1 : 0;
                out.add(ControlCharacters.escapeInData(json.substring(at, end)), roleOf(json, at, end));
                out.add(c == ',' ? lineBreak() : c == ':' && indents ? " " : "");
            }
        }
        return out;
    }

    private String lineBreak() {
        return indents ? "\n" + "  ".repeat(Math.max(0, depth)) : "";
    }

    private static Role roleOf(String json, int at, int end) {
        if (json.charAt(at) != '"') {
            return isPunctuation(json.charAt(at)) ? Role.TEXT : Role.FLAG;
        }
        return json.startsWith(":", end) || json.startsWith(" :", end) ? Role.COMMAND : Role.METAVAR;
    }

    private static int endOfToken(String json, int at) {
        int end = at + 1;
        if (json.charAt(at) == '"') {
            while (end < json.length() && json.charAt(end) != '"') {
                end += json.charAt(end) == '\\' ? 2 : 1;
            }
            return Math.min(end + 1, json.length());
        }
        while (!isPunctuation(json.charAt(at)) && end < json.length() && !isPunctuation(json.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isPunctuation(char c) {
        return "{}[],:".indexOf(c) >= 0 || Character.isWhitespace(c);
    }
}
