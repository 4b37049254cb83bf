package io.github.aphelper.internal.core.completion;

import io.github.aphelper.internal.core.text.ControlCharacters;

/**
 * A word that may come next.
 *
 * @param help one line about it, or an empty text
 * @param partial whether the word goes on, as a directory does
 */
public record Suggestion(String word, String help, boolean partial) {
    /** Whether the word can be offered. A word with a control character is not safe to print on a terminal. */
    static boolean isTypable(String word) {
        return !word.isEmpty() && ControlCharacters.escapeLine(word).equals(word);
    }
}
