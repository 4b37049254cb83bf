package io.github.aphelper.internal.core.diff;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is not as it was in a command.
 *
 * @param path the command's names in the old definition
 * @param dest the destination that it is about, if it is about one
 * @param explains whether a line differs because of this
 */
record Change(
        List<String> path,
        String text,
        Reach reach,
        @Nullable String dest,
        Predicate<Difference> explains) {
    /** Which lines a change can act on, in rising order. */
    enum Reach {
        /** It is cosmetic. */
        NONE,
        /** Those that it plainly explains. */
        OWN,
        /** It may shift words from one argument to another. */
        NEIGHBOURS,
        /** It is a setting for how all words are read. */
        ALL
    }
}
