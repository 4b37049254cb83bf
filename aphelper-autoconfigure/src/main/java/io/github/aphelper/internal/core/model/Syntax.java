package io.github.aphelper.internal.core.model;

import org.jspecify.annotations.Nullable;

/**
 * How a command reads its words.
 *
 * @param filePrefixChars the characters that mark a file of further words; empty for none
 * @param intermixed whether positionals are gathered from between the options before they are assigned
 * @param unknownArgs the argument that takes unrecognized words; null if such words are an error
 */
public record Syntax(
        String prefixChars,
        String filePrefixChars,
        boolean allowAbbrev,
        boolean suggest,
        boolean intermixed,
        @Nullable Argument unknownArgs) {
    public boolean isPrefix(int character) {
        return prefixChars.indexOf(character) >= 0;
    }

    public boolean startsWithPrefix(String word) {
        return !word.isEmpty() && isPrefix(word.codePointAt(0));
    }

    /** Whether the word starts with two prefix characters, as {@code --name} does. */
    public boolean isLong(String word) {
        if (!startsWithPrefix(word)) {
            return false;
        }
        int second = Character.charCount(word.codePointAt(0));
        return second < word.length() && isPrefix(word.codePointAt(second));
    }
}
