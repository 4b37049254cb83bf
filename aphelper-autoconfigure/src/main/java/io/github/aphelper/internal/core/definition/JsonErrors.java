package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.SourceText;
import io.github.aphelper.internal.core.python.PyText;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewords Jackson's syntax errors, which mention its own settings, into messages that tell the author what to fix. */
final class JsonErrors {
    static final String UNBALANCED = "look for a closing bracket too many above";

    static final String FENCE = "remove the Markdown fence";

    private static final Pattern BARE_WORD = Pattern.compile("Unrecognized token '([^']*)'");

    private JsonErrors() {}

    static void report(String cause, int offset, SourceText source, TreeBuilder tree, Reporter reporter) {
        Place place = tree.next(offset);
        Node open = tree.innermost();
        char found = offset < source.text().length() ? source.text().charAt(offset) : ' ';
        Matcher bare = BARE_WORD.matcher(cause);
        if (bare.find()) {
            String word = bare.group(1);
            int start = Math.max(0, source.text().lastIndexOf(word, offset));
            reporter.add(tree.next(start), "'" + word + "' is not a JSON value", fixWord(word));
        } else if (cause.contains("end-of-input") && cause.contains("comment")) {
            reporter.add(place, "the file ends inside a comment", "close the comment with */");
        } else if (cause.contains("end-of-input") && open != null) {
            String what = open instanceof Node.Table ? "object" : "list";
            reporter.add(
                    open.place(),
                    "the file ends before this " + what + " is closed",
                    "add the closing " + closer(open));
        } else if (cause.contains("close marker")) {
            reporter.add(
                    place,
                    "unexpected '" + found + "'",
                    open == null ? UNBALANCED : "close with " + closer(open) + " first");
        } else if (cause.contains("Illegal unquoted character")) {
            reporter.add(
                    place,
                    found == '\n' ? "the text is not closed on its line" : "a control character inside a text",
                    found == '\n' ? "add the closing quote, or write a line break as \\n" : "write a tab as \\t");
        } else if (cause.contains("escape")) {
            reporter.add(place, "unknown escape in a text", "write a backslash as \\\\");
        } else if (cause.contains("exceeds the maximum")) {
            reporter.add(place, "a number or a key is too long", "shorten it");
        } else if (cause.contains("numeric") || cause.contains("Non-standard token")) {
            reporter.add(place, "a malformed number", "write it as 10 or 1.5, or put it in double quotes");
        } else {
            reporter.add(place, "unexpected " + PyText.repr(String.valueOf(found)), fixCharacter(found, cause));
        }
    }

    private static String closer(Node open) {
        return open instanceof Node.Table ? "'}'" : "']'";
    }

    private static String fixWord(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "true", "false", "null" -> "write " + word.toLowerCase(Locale.ROOT);
            case "none" -> "write null";
            default -> "put text in double quotes";
        };
    }

    private static String fixCharacter(char found, String cause) {
        if (found == '#') {
            return "start a comment with //";
        } else if (found == '`') {
            return FENCE;
        } else if ("'\u2018\u2019\u201c\u201d".indexOf(found) >= 0) {
            return "use straight double quotes";
        } else if (PyText.isSpace(found) || Character.getType(found) == Character.FORMAT) {
            return "replace this invisible character by an ordinary space";
        } else if (cause.contains("comma")) {
            return "add a comma before it";
        } else if (cause.contains("colon")) {
            return "add a colon after the key";
        } else if (found == ',') {
            return "remove the comma, or add the missing value before it";
        }
        return cause.contains("double-quote") ? "put the key in double quotes" : "a value belongs here";
    }
}
