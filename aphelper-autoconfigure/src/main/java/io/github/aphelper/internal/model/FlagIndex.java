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
    private static final int ASCII = 128;

    private final List<Argument> arguments;
    private final boolean hasNumberLike;

    /** Made on first use, since most commands of a definition are never reached. Its final fields make a race harmless. */
    private @Nullable Tables tables;

    private static final class Tables {
        private final Map<String, Flag> bySpelling = new HashMap<>();
        private final Prefixes prefixes = new Prefixes(bySpelling.keySet());

        /** Flags such as {@code -v} by their letter, so that a cluster is read without making a text of each. */
        private final @Nullable Flag[] afterDash = new Flag[ASCII];

        private final boolean hasWordAfterOnePrefix;

        Tables(List<Argument> arguments) {
            boolean word = false;
            for (Argument argument : arguments) {
                for (String spelling : argument.flags()) {
                    bySpelling.putIfAbsent(spelling, new Flag(spelling, argument, bySpelling.size()));
                    word |= spelling.length() > 2 && spelling.charAt(0) != spelling.charAt(1);
                    if (spelling.length() == 2 && spelling.charAt(0) == '-' && spelling.charAt(1) < ASCII) {
                        afterDash[spelling.charAt(1)] = bySpelling.get(spelling);
                    }
                }
            }
            this.hasWordAfterOnePrefix = word;
        }
    }

    /**
     * One spelling of an option.
     *
     * @param order its position among the command's flags
     */
    public record Flag(String spelling, Argument argument, int order) {}

    /** Takes the flags in the order of the definition, and whether any that was ever declared looks like a number. */
    public FlagIndex(List<Argument> arguments, boolean hasNumberLike) {
        this.arguments = arguments;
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
        return tables().bySpelling.get(spelling);
    }

    /** The flag that is made of these two code points. */
    public @Nullable Flag get(int prefix, int letter) {
        return prefix == '-' && letter < ASCII
                ? tables().afterDash[letter]
                : get(Character.toString(prefix) + Character.toString(letter));
    }

    /** The flags that start with the prefix, in alphabetical order, up to a number of them. */
    public List<Flag> startingWith(String prefix, int most) {
        List<Flag> found = new ArrayList<>(2);
        for (String spelling : tables().prefixes.startingWith(prefix, most)) {
            found.add(requireNonNull(get(spelling)));
        }
        return found;
    }

    /** Whether a flag such as {@code -name} may exist, which a cluster of letters could be short for. */
    public boolean hasWordAfterOnePrefix() {
        return tables().hasWordAfterOnePrefix;
    }

    /** Whether a flag such as {@code -1} exists, which makes every negative number a flag. */
    public boolean hasNumberLike() {
        return hasNumberLike;
    }

    private Tables tables() {
        Tables known = tables;
        if (known == null) {
            known = new Tables(arguments);
            tables = known;
        }
        return known;
    }
}
