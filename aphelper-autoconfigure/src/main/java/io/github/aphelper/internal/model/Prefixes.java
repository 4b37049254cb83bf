package io.github.aphelper.internal.model;

import java.util.Arrays;
import java.util.List;

/** Prefix search in sorted names. */
final class Prefixes {
    private Prefixes() {}

    static List<String> startingWith(String[] sorted, String prefix, int most) {
        int found = Arrays.binarySearch(sorted, prefix);
        int from = found < 0 ? -found - 1 : found;
        int to = from;
        while (to < sorted.length && to - from < most && sorted[to].startsWith(prefix)) {
            to++;
        }
        return Arrays.asList(sorted).subList(from, to);
    }
}
