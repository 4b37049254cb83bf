package io.github.aphelper.internal.command.execution;

import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.function.IntSupplier;
import org.springframework.context.ConfigurableApplicationContext;

/** Reports each command to the application's {@code ObservationRegistry}, if it has one. */
final class CommandObservation {
    private static final String NAME = "aphelper.command";

    private CommandObservation() {}

    /** Runs a command and returns its exit code. No exception is recorded, because its message may quote a value. */
    @SuppressWarnings("try")
    static int observe(ConfigurableApplicationContext context, Route route, IntSupplier command) {
        ObservationRegistry registry = context.isActive()
                ? context.getBeanProvider(ObservationRegistry.class).getIfUnique()
                : null;
        if (registry == null) {
            return command.getAsInt();
        }
        String name = route.names().isEmpty() ? "root" : String.join(" ", route.names());
        Observation observation = Observation.createNotStarted(NAME, registry)
                .contextualName("command " + name)
                .lowCardinalityKeyValue("command", name)
                .lowCardinalityKeyValue("outcome", "unknown")
                .start();
        int code = 1;
        try (Observation.Scope scope = observation.openScope()) {
            code = command.getAsInt();
            return code;
        } finally {
            observation.lowCardinalityKeyValue("outcome", outcome(code)).stop();
        }
    }

    private static String outcome(int code) {
        return switch (code) {
            case 0 -> "success";
            case LineInterpreter.USAGE_ERROR -> "usage_error";
            case FailureReporter.INTERRUPTED -> "cancelled";
            default -> "failure";
        };
    }
}
