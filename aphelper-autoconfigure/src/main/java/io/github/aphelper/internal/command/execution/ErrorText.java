package io.github.aphelper.internal.command.execution;

import io.github.aphelper.CommandException;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.text.FileErrors;
import java.nio.charset.MalformedInputException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;

/** Turns an exception into a message for a user who will not see its stack trace. */
final class ErrorText {
    private static final int MAX_CAUSES = 32;

    private ErrorText() {}

    /** Returns the failure followed by its causes. */
    static List<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MAX_CAUSES)
                .toList();
    }

    static Throwable withoutWrappers(Throwable failure) {
        return causes(failure).stream()
                .filter(cause -> !isWrapper(cause))
                .findFirst()
                .orElse(failure);
    }

    /**
     * Joins the messages of a failure and its causes, as in {@code Import failed: disk full}. It skips a cause whose
     * message is already included.
     */
    static String withCauses(Throwable failure) {
        return withCauses(failure, cause -> null);
    }

    /**
     * Joins the messages of a failure and its causes. {@code known} may supply the text for an exception and all of its
     * causes, or return null.
     */
    @SuppressWarnings("ReferenceEquality")
    static String withCauses(Throwable failure, Function<Throwable, @Nullable String> known) {
        String text = describe(failure);
        for (Throwable cause : causes(failure)) {
            String whole = known.apply(cause);
            if (whole != null) {
                String own = cause == failure
                        ? ""
                        : text.replace(cause.toString(), "")
                                .replace(describe(cause), "")
                                .replaceFirst("[.:]?\\s*$", "");
                return own.isEmpty() ? whole : own + ": " + whole;
            }
            String words = cause.getMessage() == null
                    ? describe(cause)
                    : cause.getMessage().strip();
            if (!isWrapper(cause) && !text.contains(words) && !text.contains(describe(cause))) {
                text = text.replaceFirst("[.:]?\\s*$", "") + ": " + describe(cause);
            }
        }
        return text;
    }

    static String describe(Throwable failure) {
        if (failure instanceof FileSystemException file && file.getFile() != null) {
            return file.getFile() + (file.getOtherFile() == null ? "" : " -> " + file.getOtherFile()) + ": "
                    + FileErrors.reason(file);
        }
        String message = failure.getMessage();
        if (failure.getClass() == MalformedInputException.class) {
            // The JDK's own message is "Input length = 1".
            return "the input is not valid text in its encoding, which is usually UTF-8";
        } else if (message == null || message.isBlank()) {
            return failure.getClass().getSimpleName();
        }
        return failure instanceof Error ? failure.getClass().getSimpleName() + ": " + message : message;
    }

    /** Returns whether an exception only wraps another one and adds nothing to its message. */
    private static boolean isWrapper(Throwable failure) {
        Throwable cause = failure.getCause();
        String message = failure.getMessage();
        if (failure instanceof BeansException) {
            // A command-scoped bean is created while the command runs, and may refuse an argument.
            return causes(failure).stream()
                    .anyMatch(inner -> inner instanceof UsageException || inner instanceof CommandException);
        }
        // HV000090 is Hibernate Validator's code for a getter that threw.
        return cause != null && (message == null || message.equals(cause.toString()) || message.startsWith("HV000090"));
    }
}
