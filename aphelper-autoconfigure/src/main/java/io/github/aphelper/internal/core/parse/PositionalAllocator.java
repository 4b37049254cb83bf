package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Arity;
import java.util.Arrays;
import java.util.List;

/**
 * Decides how many words each waiting positional gets. As many positionals as possible get some, and each takes all
 * that it can while those after it still get their minimum: for {@code SRC... DEST}, {@code a b c} gives {@code [a,
 * b]} and {@code c}. Positions here do not count {@code --}, which goes to the first positional next to it.
 */
final class PositionalAllocator {
    private final Words words;
    private final List<Argument> waiting;
    private final int start;
    private final int size;

    private PositionalAllocator(Words words, int start, List<Argument> waiting) {
        this.words = words;
        this.waiting = waiting;
        this.start = start > words.separator() ? start - 1 : start;
        this.size = words.separator() < words.size() ? words.size() - 1 : words.size();
    }

    /** Returns the index at which each positional's words end. Positionals that must wait for later words are left out. */
    static int[] allocate(Words words, int start, List<Argument> waiting) {

        PositionalAllocator allocator = new PositionalAllocator(words, start, waiting);
        int[] ends = allocator.ends(allocator.servable());
        int served = ends.length;
        for (int i = 0; i < served; i++) {
            ends[i] += ends[i] >= words.separator() ? 1 : 0;
        }
        // With "FILE..." and "--verbose a b", FILE does not take the empty list before the flag but waits for "a b".
        if (served > 0 && words.isFlag(ends[served - 1])) {
            while (served > 0 && ends[served - 1] == (served == 1 ? start : ends[served - 2])) {
                served--;
            }
        }
        return Arrays.copyOf(ends, served);
    }

    /** How many positionals get their minimum if each open-ended one stops as early as it can. */
    private int servable() {
        int from = start;
        int needed = 0;
        boolean afterOpen = false;
        for (int i = 0; i < waiting.size(); i++) {
            Arity arity = waiting.get(i).arity();
            needed += arity.min();
            int end = endOfFirstRun(from, needed, afterOpen);
            if (end < 0) {
                return i;
            } else if (arity.isOpen()) {
                from = end;
                needed = 0;
                afterOpen = true;
            }
        }
        return waiting.size();
    }

    private int[] ends(int served) {
        // Work backwards to find where each positional ends at the latest, and how many words it must leave for the
        // later ones.
        int[] latestEnd = new int[served];
        int[] reserved = new int[served];
        int limit = size;
        int needed = 0;
        for (int i = served - 1; i >= 0; i--) {
            Arity arity = waiting.get(i).arity();
            if (arity.isOpen()) {
                limit = startOfLastRun(limit, needed);
                needed = 0;
            }
            latestEnd[i] = limit;
            reserved[i] = needed;
            needed += arity.min();
        }
        int[] ends = new int[served];
        int at = start;
        for (int i = 0; i < served; i++) {
            Arity arity = waiting.get(i).arity();
            if (arity.isOpen()) {
                at = latestEnd[i];
            } else {
                int reach = (int) Math.min(latestEnd[i], (long) at + arity.max() + reserved[i]);
                int end = at;
                while (end < reach && isValue(end)) {
                    end++;
                }
                at = end - reserved[i];
            }
            ends[i] = at;
        }
        return ends;
    }

    /** Returns the end of the first {@code length} consecutive values at or after {@code from}, or -1 if there are none. */
    private int endOfFirstRun(int from, int length, boolean mayPassFlags) {
        int at = from;
        for (int run = 0; run < length; at++) {
            if (at == size || !(mayPassFlags || isValue(at))) {
                return -1;
            }
            run = isValue(at) ? run + 1 : 0;
        }
        return at;
    }

    private int startOfLastRun(int limit, int length) {
        int at = limit;
        for (int run = 0; run < length; at--) {
            run = isValue(at - 1) ? run + 1 : 0;
        }
        return at;
    }

    private boolean isValue(int position) {
        return position >= words.separator() || !words.isFlag(position);
    }
}
