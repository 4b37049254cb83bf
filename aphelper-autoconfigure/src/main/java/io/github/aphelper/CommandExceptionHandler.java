package io.github.aphelper;

import java.util.List;
import java.util.OptionalInt;

/**
 * A bean of this type may report a command's exception in place of the usual error line. That includes exceptions from
 * interceptors, and from a {@code Stream} or {@code Flux} while it is printed. Several handlers are asked in the order
 * of their {@code @Order}. No handler is asked after Ctrl-C or a closed pipe.
 *
 * <pre>{@code
 * CommandExceptionHandler offline = (failure, command, streams) -> {
 *     if (!(failure instanceof ConnectException)) {
 *         return OptionalInt.empty();
 *     }
 *     streams.err().println("The server is down. Try again later.");
 *     return OptionalInt.of(75);
 * };
 * }</pre>
 *
 * @since 0.1.0
 */
@FunctionalInterface
public interface CommandExceptionHandler {
    /**
     * Reports a failure, or passes it on. Secrets are not masked in what the handler prints.
     *
     * @param failure what was thrown, without wrappers that add nothing, such as {@code ExecutionException}
     * @param command the names that lead to the command; empty for the root
     * @param streams where to print
     * @return the exit code, or an empty {@code OptionalInt} to leave the failure to the next handler
     * @throws Exception to report that exception in place of the failure, for example a {@link UsageException}
     */
    OptionalInt handle(Throwable failure, List<String> command, Streams streams) throws Exception;
}
