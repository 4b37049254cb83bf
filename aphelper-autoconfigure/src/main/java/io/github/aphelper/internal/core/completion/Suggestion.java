package io.github.aphelper.internal.core.completion;

import io.github.aphelper.internal.core.text.ControlCharacters;

/**
 * A word that may come next.
 *
 * @param help one line about it, or an empty text
 * @param partial whether the word goes on, as a directory does
 */
public record Suggestion(String word, String help, boolean partial) {
    /** A word with a control character cannot be offered safely to any terminal. */
    static boolean isTypable(String word) {
        return !word.isEmpty() && ControlCharacters.escapeLine(word).equals(word);
    }
}
