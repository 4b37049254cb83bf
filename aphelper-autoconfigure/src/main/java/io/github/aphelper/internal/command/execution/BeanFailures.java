package io.github.aphelper.internal.command.execution;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.context.ApplicationContextException;
import org.springframework.util.StringUtils;

/** Describes a bean's failure to start, such as {@code cannot start the bean 'flyway': Connection to localhost:5432 refused.} */
public final class BeanFailures {
    private static final int MAX_LENGTH = 800;

    private BeanFailures() {}

    /** Names the innermost bean, and the last two causes. The last alone is often too short, such as "Connection refused". */
    public static String describe(Throwable failure) {
        String bean = "";
        Deque<String> messages = new ArrayDeque<>();
        for (Throwable cause : ErrorText.causes(failure)) {
            if (cause instanceof BeanCreationException creation && creation.getBeanName() != null) {
                bean = " the bean '" + creation.getBeanName() + "'";
            }
            if (cause instanceof ApplicationContextException
                    && String.valueOf(cause.getMessage()).startsWith("Failed to start bean '")) {
                bean = " the" + String.valueOf(cause.getMessage()).substring("Failed to start".length());
            }
            if (!(cause instanceof BeansException) || cause.getCause() == null) {
                messages.add(
                        cause.getMessage() == null || cause instanceof Error
                                ? cause.toString()
                                : cause.getMessage().strip());
            }
        }
        String last = Objects.requireNonNullElse(messages.pollLast(), failure.toString());
        String before = Objects.requireNonNullElse(messages.pollLast(), last);
        String text = before.contains(last) ? before : before.replaceFirst("[.:]$", "") + ": " + last;
        return "cannot start" + bean + ": " + StringUtils.truncate(text, MAX_LENGTH);
    }
}
