package io.github.aphelper;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bean of this type wraps the method of every command of the definition. Several interceptors nest by their
 * {@code @Order}, the lowest outermost. An interceptor is not called for help or for a command line that does not
 * parse. It ends before the result is printed, and so before a returned {@code Stream} is read; a {@link CommandFilter}
 * also surrounds the printing.
 *
 * <pre>{@code
 * CommandInterceptor audit = call -> {
 *     log.info("running {} with {}", call.command(), call.arguments());
 *     return call.proceed();
 * };
 * }</pre>
 *
 * @since 0.1.0
 */
@FunctionalInterface
public interface CommandInterceptor {
    /**
     * Runs the command through {@link Call#proceed}, or skips it by returning without that call.
     *
     * @param call the command that is about to run
     * @return the value to use as the method's result: something to print, an {@code Integer} exit code, or null
     * @throws Exception to fail the command, as if its method had thrown it
     */
    @Nullable
    Object intercept(Call call) throws Exception;

    /** One run of a command. Applications do not implement this interface. */
    interface Call {
        /** The names that lead to the command; empty for the root. */
        List<String> command();

        /** The command's parsed arguments. */
        Arguments arguments();

        /** The method that is to run. */
        Method method();

        /**
         * Calls the next interceptor. After the last one, it converts the values and calls the method.
         *
         * @return the result, not yet printed; null for a {@code void} method
         * @throws Exception what the method threw, or a {@link UsageException} if a value does not fit its parameter
         */
        @Nullable
        Object proceed() throws Exception;
    }
}
