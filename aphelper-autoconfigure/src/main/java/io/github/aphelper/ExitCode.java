package io.github.aphelper;

/**
 * Lets a method print a result and still end with an exit code other than 0. The method gets it by declaring a
 * parameter of this type. Applications do not implement this interface.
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
     * Sets the code. You can call this method until the run ends, even while a returned stream is read. The last call
     * counts. An exception, or a returned {@code int} other than 0, overrides the code.
     *
     * @param code from 0 to 255. Any other becomes 255
     */
    void set(int code);
}
