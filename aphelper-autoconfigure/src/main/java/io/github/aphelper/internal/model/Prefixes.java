package io.github.aphelper.internal.model;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Prefix search in names, which are sorted when first searched: most commands of a definition are never reached. */
final class Prefixes {
    private final Collection<?> names;
    private volatile @Nullable List<String> inOrder;

    Prefixes(Collection<?> names) {
        this.names = names;
    }

    List<String> startingWith(String prefix, int most) {
        List<String> sorted = inOrder;
        if (sorted == null) {
            Set<String> all = new TreeSet<>();
            for (Object name : names) {
                all.add(name.toString());
            }
            sorted = List.copyOf(all);
            inOrder = sorted;
        }
        int found = Collections.binarySearch(sorted, prefix);
        int from = found < 0 ? -found - 1 : found;
        int to = from;
        while (to < sorted.size() && to - from < most && sorted.get(to).startsWith(prefix)) {
            to++;
        }
        return sorted.subList(from, to);
    }
}
