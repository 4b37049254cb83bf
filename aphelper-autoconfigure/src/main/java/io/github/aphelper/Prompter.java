package io.github.aphelper;

import java.util.List;
import java.util.Optional;

/**
 * Asks the user, on standard error. A command's method gets it by declaring a parameter of this type.
 *
 * <pre>{@code
 * public void drop(String table, boolean force, Prompter prompter) {
 *     if (force || prompter.confirm("Drop " + table + "?")) {
 *         tables.drop(table);
 *     }
 * }
 * }</pre>
 *
 * <p>Without a terminal, and if the input ends, every question throws a {@link UsageException} that quotes it; a default is
 * never taken in the user's place. If an answer is not valid, the prompter asks again.
 * {@link CliTester#withAnswers} gives the answers in a test. Applications do not implement this interface.
 *
 * @since 0.1.0
 */
public interface Prompter {
    /** Whether a user can answer. If not, every question throws. */
    boolean canAsk();

    /** Asks for yes or no. An empty answer is no. */
    default boolean confirm(String question) {
        return confirm(question, false);
    }

    /**
     * Asks for yes or no.
     *
     * @param question such as {@code Continue?}
     * @param ifEmpty what Enter alone means
     */
    boolean confirm(String question, boolean ifEmpty);

    /** Asks for a line of text, which may be empty. */
    String ask(String question);

    /**
     * Asks for a line of text, and shows a default.
     *
     * @param question such as {@code Region}
     * @param ifEmpty what Enter alone means
     */
    String ask(String question, String ifEmpty);

    /** Asks for a line without showing it. It is not stored in the shell's history, and neither is any other answer. */
    String askSecret(String question);

    /**
     * Opens {@code $VISUAL} or {@code $EDITOR} on a private temporary file with the text.
     *
     * @param text what the user starts from
     * @param suffix the end of the file's name, such as {@code .yaml}, by which editors choose their highlighting
     * @return the new text, or nothing if the editor has failed or the text is unchanged
     */
    Optional<String> edit(String text, String suffix);

    /**
     * Lists choices with numbers, and asks for a number or for the text of one.
     *
     * @param <T> their type. Each is shown by its {@code toString()}
     * @param question such as {@code Which cluster?}
     * @param choices at least one
     */
    <T> T select(String question, List<? extends T> choices);
}
