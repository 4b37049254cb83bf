package io.github.aphelper.internal.core.model;

import io.github.aphelper.internal.core.python.Unicode;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the flags of one command by their whole spelling or by a prefix. */
public final class FlagIndex {

    private final NavigableMap<String, Flag> bySpelling = new TreeMap<>();
    private final boolean hasNumberLike;

    /**
     * One spelling of an option.
     *
     * @param order its position among the command's flags
     */
    public record Flag(String spelling, Argument argument, int order) {}

    /**
     * {@code arguments} are in the order of the definition. {@code hasNumberLike} is true if any flag that was
     * declared, even a replaced one, looks like a negative number.
     */
    public FlagIndex(List<Argument> arguments, boolean hasNumberLike) {
        for (Argument argument : arguments) {
            for (String spelling : argument.flags()) {
                bySpelling.putIfAbsent(spelling, new Flag(spelling, argument, bySpelling.size()));
            }
        }
        this.hasNumberLike = hasNumberLike;
    }

    public static boolean looksLikeNegativeNumber(String word) {
        if (word.length() < 2 || word.charAt(0) != '-' || word.charAt(1) == '-') {
            return false;
        }
        int digit = word.charAt(1) == '.' ? 2 : 1;
        return word.length() > digit && Unicode.digit(word.codePointAt(digit)) >= 0;
    }

    public @Nullable Flag get(String spelling) {
        return bySpelling.get(spelling);
    }

    /** Returns up to {@code most} flags that start with the prefix, in alphabetical order. */
    public List<Flag> startingWith(String prefix, int most) {
        List<Flag> found = new ArrayList<>();
        for (Flag flag : bySpelling.tailMap(prefix).values()) {
            if (found.size() == most || !flag.spelling().startsWith(prefix)) {
                break;
            }
            found.add(flag);
        }
        return found;
    }

    /** Whether a flag such as {@code -1} exists, which makes every negative number a flag. */
    public boolean hasNumberLike() {
        return hasNumberLike;
    }
}
