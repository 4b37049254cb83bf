package io.github.aphelper.internal.core.text;

import io.github.aphelper.internal.core.python.CodePointRanges;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How wide a text is. */
public enum TextWidth {
    /** Counts code points, as argparse does. */
    CODE_POINTS,
    /** Counts terminal cells: two for East Asian characters and emoji, and none for combining marks. */
    CELLS;

    public int width(String text) {
        return width(text, 0, text.length());
    }

    public int width(String text, int from, int to) {
        if (this == CODE_POINTS) {
            return text.codePointCount(from, to);
        }
        int width = 0;
        for (int at = from; at < to; ) {
            int next = Math.min(to, next(text, at));
            width += widthOfOne(text, at, next);
            at = next;
        }
        return width;
    }

    /**
     * Returns the end of the longest substring at {@code from} that fits into {@code room} columns, without cutting a
     * character in two.
     */
    public int fit(String text, int from, int to, int room) {
        int at = from;
        for (int left = room; at < to; ) {
            int next = next(text, at);
            left -= widthOfOne(text, at, next);
            if (left < 0) {
                break;
            }
            at = next;
        }
        return Math.min(at, to);
    }

    /** Returns the index after the character at {@code at}. For {@link #CELLS}, a character is a whole grapheme cluster. */
    public int next(String text, int at) {
        int after = text.offsetByCodePoints(at, 1);
        if (this == CODE_POINTS || after == text.length() || (text.charAt(at) < 0x80 && text.charAt(after) < 0x80)) {
            return after;
        }
        Matcher cluster = Cells.CLUSTER.matcher(text).region(at, text.length());
        return cluster.lookingAt() ? cluster.end() : after;
    }

    private int widthOfOne(String text, int from, int to) {
        int first = text.codePointAt(from);
        if (this == CODE_POINTS || (first < 0x80 && to == from + 1)) {
            return 1;
        }
        int type = Character.getType(first);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        boolean flag = first >= 0x1f1e6 && first <= 0x1f1ff;
        boolean emojiStyle = text.substring(from, to).indexOf(0xfe0f) > 0;
        return flag || emojiStyle || Cells.WIDE.get(first) ? 2 : 1;
    }

    /** Holds the tables, so that they are not loaded for ASCII text. */
    private static final class Cells {
        static final Pattern CLUSTER = Pattern.compile("\\X");

        /** East Asian Wide and Fullwidth in Unicode 16. */
        static final BitSet WIDE = CodePointRanges.parse("""
                1100-115f 231a-231b 2329-232a 23e9-23ec 23f0-23f0 23f3-23f3 25fd-25fe 2614-2615 2630-2637 2648-2653
                267f-267f 268a-268f 2693-2693 26a1-26a1 26aa-26ab 26bd-26be 26c4-26c5 26ce-26ce 26d4-26d4 26ea-26ea
                26f2-26f3 26f5-26f5 26fa-26fa 26fd-26fd 2705-2705 270a-270b 2728-2728 274c-274c 274e-274e 2753-2755
                2757-2757 2795-2797 27b0-27b0 27bf-27bf 2b1b-2b1c 2b50-2b50 2b55-2b55 2e80-2e99 2e9b-2ef3 2f00-2fd5
                2ff0-303e 3041-3096 3099-30ff 3105-312f 3131-318e 3190-31e5 31ef-321e 3220-3247 3250-a48c a490-a4c6
                a960-a97c ac00-d7a3 f900-faff fe10-fe19 fe30-fe52 fe54-fe66 fe68-fe6b ff01-ff60 ffe0-ffe6
                16fe0-16fe4 16ff0-16ff1 17000-187f7 18800-18cd5 18cff-18d08 1aff0-1aff3 1aff5-1affb 1affd-1affe
                1b000-1b122 1b132-1b132 1b150-1b152 1b155-1b155 1b164-1b167 1b170-1b2fb 1d300-1d356 1d360-1d376
                1f004-1f004 1f0cf-1f0cf 1f18e-1f18e 1f191-1f19a 1f200-1f202 1f210-1f23b 1f240-1f248 1f250-1f251
                1f260-1f265 1f300-1f320 1f32d-1f335 1f337-1f37c 1f37e-1f393 1f3a0-1f3ca 1f3cf-1f3d3 1f3e0-1f3f0
                1f3f4-1f3f4 1f3f8-1f43e 1f440-1f440 1f442-1f4fc 1f4ff-1f53d 1f54b-1f54e 1f550-1f567 1f57a-1f57a
                1f595-1f596 1f5a4-1f5a4 1f5fb-1f64f 1f680-1f6c5 1f6cc-1f6cc 1f6d0-1f6d2 1f6d5-1f6d7 1f6dc-1f6df
                1f6eb-1f6ec 1f6f4-1f6fc 1f7e0-1f7eb 1f7f0-1f7f0 1f90c-1f93a 1f93c-1f945 1f947-1f9ff 1fa70-1fa7c
                1fa80-1fa89 1fa8f-1fac6 1face-1fadc 1fadf-1fae9 1faf0-1faf8 20000-2fffd 30000-3fffd
                """);
    }
}
