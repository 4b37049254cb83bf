package io.github.aphelper.internal.core.python;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelling most likely meant, with the measure and the cut-off of Python's difflib. */
public final class Similarity {
    private static final double CUTOFF = 0.6;

    /** From this length on, a character that makes up more than 1% of the word cannot start a match. */
    private static final int LONG_WORD = 200;

    private final int[] word;
    private final Map<Integer, Integer> counts = new HashMap<>();

    private Similarity(String word) {
        this.word = word.codePoints().toArray();
        for (int c : this.word) {
            counts.merge(c, 1, Integer::sum);
        }
    }

    /** Returns the most similar candidate, or null if none is close. If several tie, the one that sorts last wins. */
    public static @Nullable String closest(String word, Collection<String> candidates) {
        Similarity similarity = new Similarity(word);
        int[] best = null;
        double bestScore = CUTOFF;
        for (String text : candidates) {
            int[] candidate = text.codePoints().toArray();
            double score = similarity.score(candidate);
            if (score > bestScore || (score == bestScore && Arrays.compare(candidate, best) > 0)) {
                best = candidate;
                bestScore = score;
            }
        }
        return best == null ? null : new String(best, 0, best.length);
    }

    /**
     * Computes difflib's ratio: twice the number of matching characters, divided by the sum of both lengths. It matches
     * the longest common substring, and then repeats that on each side of it.
     */
    private double score(int[] candidate) {
        double total = candidate.length + word.length;
        if (total == 0) {
            return 1;
        } else if (2 * Math.min(candidate.length, word.length) / total < CUTOFF) {
            return 0;
        }
        int shared = 0;
        Deque<Window> open = new ArrayDeque<>(List.of(new Window(0, candidate.length, 0, word.length)));
        while (!open.isEmpty()) {
            Window whole = open.pop();
            Window run = longestRun(candidate, whole);
            if (run.to > run.from) {
                shared += run.to - run.from;
                open.push(new Window(whole.from, run.from, whole.wordFrom, run.wordFrom));
                open.push(new Window(run.to, whole.to, run.wordTo, whole.wordTo));
            }
        }
        return 2 * shared / total;
    }

    private Window longestRun(int[] candidate, Window in) {
        int from = in.from;
        int wordFrom = in.wordFrom;
        int size = 0;
        int[] endingAt = new int[word.length + 1];
        for (int i = in.from; i < in.to; i++) {
            boolean usable = word.length < LONG_WORD || counts.getOrDefault(candidate[i], 0) <= word.length / 100 + 1;
            int diagonal = 0;
            for (int j = in.wordFrom; j < in.wordTo; j++) {
                int length = usable && candidate[i] == word[j] ? diagonal + 1 : 0;
                diagonal = endingAt[j];
                endingAt[j] = length;
                if (length > size) {
                    size = length;
                    from = i - size + 1;
                    wordFrom = j - size + 1;
                }
            }
        }
        while (from > in.from && wordFrom > in.wordFrom && candidate[from - 1] == word[wordFrom - 1]) {
            from--;
            wordFrom--;
            size++;
        }
        while (from + size < in.to && wordFrom + size < in.wordTo && candidate[from + size] == word[wordFrom + size]) {
            size++;
        }
        return new Window(from, from + size, wordFrom, wordFrom + size);
    }

    /** A range in the candidate and a range in the word. */
    private record Window(int from, int to, int wordFrom, int wordTo) {}
}
