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
 * <p>If no user can answer, as without a terminal or after the input has ended, the prompter throws a
 * {@link UsageException} that quotes the question. It does not take the default in the user's place. If an answer is
 * not valid, the prompter asks again. {@link CliTester#withAnswers} gives the answers in a test. Applications do not
 * implement this interface.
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
     * @param ifEmpty the answer if the user only presses Enter
     */
    boolean confirm(String question, boolean ifEmpty);

    /** Asks for a line of text, which may be empty. */
    String ask(String question);

    /**
     * Asks for a line of text, and shows a default.
     *
     * @param question such as {@code Region}
     * @param ifEmpty the answer if the user only presses Enter
     */
    String ask(String question, String ifEmpty);

    /** Asks for a line without echoing it. Like the other answers, it is not stored in the shell's history. */
    String askSecret(String question);

    /**
     * Opens {@code $VISUAL} or {@code $EDITOR} on a private temporary file with the text.
     *
     * @param text what the user starts from
     * @param suffix the end of the file's name, such as {@code .yaml}, by which editors choose their highlighting
     * @return the new text, or an empty {@code Optional} if the editor has failed or the text is unchanged
     */
    Optional<String> edit(String text, String suffix);

    /**
     * Lists choices with numbers, and asks for a number or for the text of one.
     *
     * @param <T> the type of the choices. Each is shown by its {@code toString()}
     * @param question such as {@code Which cluster?}
     * @param choices at least one
     */
    <T> T select(String question, List<? extends T> choices);
}
