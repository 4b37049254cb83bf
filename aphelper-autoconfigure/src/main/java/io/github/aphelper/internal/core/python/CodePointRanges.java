package io.github.aphelper.internal.core.python;

import java.util.BitSet;
import java.util.StringTokenizer;

/** Reads a table of code points that is written as hexadecimal ranges such as {@code 20-7e a0-ff}. */
public final class CodePointRanges {
    private CodePointRanges() {}

    public static BitSet parse(String table) {
        BitSet members = new BitSet();
        StringTokenizer bounds = new StringTokenizer(table, "- \n");
        while (bounds.hasMoreTokens()) {
            members.set(Integer.parseInt(bounds.nextToken(), 16), Integer.parseInt(bounds.nextToken(), 16) + 1);
        }
        return members;
    }
}
