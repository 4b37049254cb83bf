package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.FlagIndex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Classifies a word for one command, as a flag, a value or the separator. */
public sealed interface Token {
    /** A word that is not a flag. */
    enum Plain implements Token {
        VALUE,
        /** The first {@code --}. */
        SEPARATOR
    }

    /**
     * A declared flag, perhaps abbreviated.
     *
     * @param attached what follows the flag in the same word, if anything does
     * @param afterEquals whether an equals sign stands between the two
     */
    record Known(FlagIndex.Flag flag, @Nullable String attached, boolean afterEquals) implements Token {}

    /** A word that looks like a flag, but matches none of the command's flags or, if {@code ambiguous}, several. */
    record Unclear(boolean ambiguous) implements Token {}

    static boolean isFlag(Token token) {
        return !(token instanceof Plain);
    }

    /** Reads a word that stands before any {@code --}. */
    static Token of(String word, Command command) {
        if (!command.syntax().startsWithPrefix(word)) {
            return Plain.VALUE;
        }
        FlagIndex flags = command.signature().flags();
        FlagIndex.Flag exact = flags.get(word);
        if (exact != null) {
            return new Known(exact, null, false);
        } else if (word.length() == Character.charCount(word.codePointAt(0))) {
            return Plain.VALUE;
        }
        int equals = word.indexOf('=');
        exact = equals < 0 ? null : flags.get(word.substring(0, equals));
        if (exact != null) {
            return new Known(exact, word.substring(equals + 1), true);
        }
        List<Known> readings = readings(word, command, 2);
        if (!readings.isEmpty()) {
            return readings.size() == 1 ? readings.get(0) : new Unclear(true);
        }
        boolean number = FlagIndex.looksLikeNegativeNumber(word) && !flags.hasNumberLike();
        return number || word.indexOf(' ') >= 0 ? Plain.VALUE : new Unclear(false);
    }

    /**
     * Returns the ways to read a word: as a one-letter flag with attached text, or as an abbreviation of up to
     * {@code mostAbbreviations} flags.
     */
    static List<Known> readings(String word, Command command, int mostAbbreviations) {
        FlagIndex flags = command.signature().flags();
        List<Known> readings = new ArrayList<>();
        FlagIndex.Flag letter =
                command.syntax().isLong(word) ? null : flags.get(word.substring(0, word.offsetByCodePoints(0, 2)));
        if (letter != null) {
            readings.add(new Known(letter, word.substring(letter.spelling().length()), false));
        }
        int equals = word.indexOf('=');

        if (command.syntax().allowAbbrev()) {
            String attached = equals < 0 ? null : word.substring(equals + 1);
            for (FlagIndex.Flag flag :
                    flags.startingWith(equals < 0 ? word : word.substring(0, equals), mostAbbreviations)) {
                if (letter == null || flag.order() != letter.order()) {
                    readings.add(new Known(flag, attached, equals >= 0));
                }
            }
        }
        return readings;
    }
}
