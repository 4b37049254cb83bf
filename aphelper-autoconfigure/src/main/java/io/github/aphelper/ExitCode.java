package io.github.aphelper;

/**
 * Lets a method print a result and still end with another exit code than 0. The method gets it by declaring a parameter of this
 * type. Applications do not implement this interface.
 *
 * <pre>{@code
 * public Stream<Check> health(ExitCode exit) {
 *     return checks.stream().filter(Check::failed).peek(check -> exit.set(3));
 * }
 * }</pre>
 *
 * @since 0.1.0
 */
public interface ExitCode {
    /**
     * Sets the code. It can be called until the run ends, so also while a returned stream is read. The last call counts. An
     * exception, or a returned {@code int} other than 0, wins over it.
     *
     * @param code from 0 to 255. Any other becomes 255
     */
    void set(int code);
}
