package io.github.aphelper.internal.entry.springshell;

import io.github.aphelper.internal.core.outcome.LineInterpreter;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.shell.core.ParameterValidationException;
import org.springframework.shell.core.command.AbstractCommand;
import org.springframework.shell.core.command.Command;
import org.springframework.shell.core.command.CommandContext;
import org.springframework.shell.core.command.ExitStatus;
import org.springframework.shell.core.command.availability.Availability;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Runs one of the application's Spring Shell commands. Spring Shell would print its errors among the results, or drop them. */
final class SpringShellCall {
    private SpringShellCall() {}

    /** Runs the command and returns its exit code, or throws a failure that carries one. */
    static int run(Command command, CommandContext context) throws Exception {
        Availability availability = command.getAvailabilityProvider().get();
        if (!availability.isAvailable()) {
            throw new Failure("'" + command.getName() + "' is not available, because " + availability.reason(), 1);
        }
        ExitStatus status = command instanceof AbstractCommand own && !hasOwnExecute(own)
                ? call(own, context)
                : command.execute(context);
        int code = status.code() == ExitStatus.USAGE_ERROR.code()
                ? LineInterpreter.USAGE_ERROR
                : status.code() < 0 ? 1 : status.code();
        boolean standard = List.of(ExitStatus.EXECUTION_ERROR, ExitStatus.USAGE_ERROR, ExitStatus.AVAILABILITY_ERROR)
                .contains(status);
        if (code != 0 && !standard && StringUtils.hasText(status.description())) {
            throw new Failure(status.description(), code);
        }
        return code;
    }

    private static boolean hasOwnExecute(AbstractCommand command) {
        return ClassUtils.getMethod(command.getClass(), "execute", CommandContext.class)
                        .getDeclaringClass()
                != AbstractCommand.class;
    }

    private static ExitStatus call(AbstractCommand command, CommandContext context) throws Exception {
        try {
            return command.doExecute(context);
        } catch (ParameterValidationException invalid) {
            throw new Failure(
                    invalid.getConstraintViolations().stream()
                            .map(violation -> "argument "
                                    + violation.getPropertyPath().toString().replaceFirst(".*\\.", "") + ": "
                                    + violation.getMessage())
                            .sorted()
                            .collect(Collectors.joining("; ")),
                    LineInterpreter.USAGE_ERROR);
        } catch (Exception failure) {
            if (command.getExitStatusExceptionMapper() == null) {
                throw failure;
            }
            return command.getExitStatusExceptionMapper().apply(failure);
        }
    }

    /**
     * A failure of a Spring Shell command. It is printed without the definition's usage line, which would not describe
     * that command.
     */
    static final class Failure extends RuntimeException implements ExitCodeGenerator {
        private final int code;

        Failure(String message, int code) {
            super(message, null, false, false);
            this.code = code;
        }

        static Failure usage(String message) {
            return new Failure(message, LineInterpreter.USAGE_ERROR);
        }

        @Override
        public int getExitCode() {
            return code;
        }
    }
}
