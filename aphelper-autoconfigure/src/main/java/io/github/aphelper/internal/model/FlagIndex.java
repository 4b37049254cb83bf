package io.github.aphelper.internal.model;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.python.Unicode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The flags of one command, found by their whole spelling in constant time or by a prefix in logarithmic time. */
public final class FlagIndex {
    private final Map<String, Flag> bySpelling = new HashMap<>();
    private final Prefixes prefixes = new Prefixes(bySpelling.keySet());
    private final boolean hasNumberLike;
    private final boolean hasWordAfterOnePrefix;

    /**
     * One spelling of an option.
     *
     * @param order its position among the command's flags
     */
    public record Flag(String spelling, Argument argument, int order) {}

    /** Takes the flags in the order of the definition, and whether any that was ever declared looks like a number. */
    public FlagIndex(List<Argument> arguments, boolean hasNumberLike) {
        boolean word = false;
        for (Argument argument : arguments) {
            for (String spelling : argument.flags()) {
                bySpelling.putIfAbsent(spelling, new Flag(spelling, argument, bySpelling.size()));
                word |= spelling.length() > 2 && spelling.charAt(0) != spelling.charAt(1);
            }
        }

        this.hasNumberLike = hasNumberLike;
        this.hasWordAfterOnePrefix = word;
    }

    public static boolean looksLikeNegativeNumber(String word) {
        int digit = word.startsWith("-.") ? 2 : 1;
        return word.startsWith("-") && word.length() > digit && Unicode.digit(word.codePointAt(digit)) >= 0;
    }

    public @Nullable Flag get(String spelling) {
        return bySpelling.get(spelling);
    }

    /** The flags that start with the prefix, in alphabetical order, up to a number of them. */
    public List<Flag> startingWith(String prefix, int most) {
        List<Flag> found = new ArrayList<>(2);
        for (String spelling : prefixes.startingWith(prefix, most)) {
            found.add(requireNonNull(bySpelling.get(spelling)));
        }
        return found;
    }

    /** Whether a flag such as {@code -name} may exist, which a cluster of letters could be short for. */
    public boolean hasWordAfterOnePrefix() {
        return hasWordAfterOnePrefix;
    }

    /** Whether a flag such as {@code -1} exists, which makes every negative number a flag. */
    public boolean hasNumberLike() {
        return hasNumberLike;
    }
}
