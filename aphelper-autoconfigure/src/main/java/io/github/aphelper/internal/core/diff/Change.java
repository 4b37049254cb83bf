package io.github.aphelper.internal.core.diff;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One difference between the old and the current definition of a command.
 *
 * @param path the command's names in the old definition
 * @param dest the destination that it is about, if it is about one
 * @param explains tests whether this change is why a command line behaves differently
 */
record Change(
        List<String> path,
        String text,
        Reach reach,
        @Nullable String dest,
        Predicate<Difference> explains) {
    /** Says which command lines a change can affect, from the fewest to the most. */
    enum Reach {
        /** The change is cosmetic, and affects no command line. */
        NONE,
        /** The change affects only the command lines that it directly explains. */
        OWN,
        /** The change may shift words from one argument to another. */
        NEIGHBOURS,
        /** The change affects how all words are parsed. */
        ALL
    }
}
