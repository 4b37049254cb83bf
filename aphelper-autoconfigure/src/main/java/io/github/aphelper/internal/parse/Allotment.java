package io.github.aphelper.internal.parse;

import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.Arity;
import java.util.Arrays;
import java.util.List;

/**
 * Shares words out among the waiting positionals by counting. As many positionals as possible are served, and each
 * takes all that it can while those after it still get their minimum.
 *
 * <p>Positions here do not count the separator. It never stands in the way of a match, and it goes to the first
 * positional that borders on it.
 */
final class Allotment {
    private final Words words;
    private final List<Argument> waiting;
    private final int start;
    private final int size;

    private Allotment(Words words, int start, List<Argument> waiting) {
        this.words = words;
        this.waiting = waiting;
        this.start = start > words.separator() ? start - 1 : start;
        this.size = words.separator() < words.size() ? words.size() - 1 : words.size();
    }

    /** For each positional that is served now, the index at which its words end. */
    static int[] share(Words words, int start, List<Argument> waiting) {
        // The commonest case by far, which the counting below would settle alike.
        if (waiting.size() == 1
                && waiting.get(0).arity().kind() == Arity.Kind.COMMAND
                && start < Math.min(words.size(), words.separator())) {
            return words.isFlag(start) ? new int[0] : new int[] {words.size()};
        }
        Allotment allotment = new Allotment(words, start, waiting);
        int[] ends = allotment.ends(allotment.servable());
        int served = ends.length;
        for (int i = 0; i < served; i++) {
            ends[i] += ends[i] >= words.separator() ? 1 : 0;
        }
        // A positional that would go empty just before a flag waits for the words after that flag.
        if (served > 0 && words.isFlag(ends[served - 1])) {
            while (served > 0 && ends[served - 1] == (served == 1 ? start : ends[served - 2])) {
                served--;
            }
        }
        return served == ends.length ? ends : Arrays.copyOf(ends, served);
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
        // From the back: the last position at which each positional may end, and what must be left before a flag.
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

    /** Where the first run of so many values ends, or -1 if there is none. */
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
