package io.github.aphelper;

import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A bean of this type wraps every command of the definition. Several nest in the order of their {@code @Order}. */
@FunctionalInterface
public interface CommandInterceptor {
    /** Runs the command through {@link Call#proceed}, or does not. What it returns is taken as the method's result. */
    @Nullable
    Object intercept(Call call) throws Exception;

    /** One run of a command. Applications do not implement this interface. */
    interface Call {
        /** The names that lead to the command; empty for the root. */
        List<String> command();

        /** Its values. */
        Arguments arguments();

        /** The method that is to run. */
        Method method();

        /** Goes on to the next interceptor, and at last binds the values and calls the method. */
        @Nullable
        Object proceed() throws Exception;
    }
}
