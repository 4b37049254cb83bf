package io.github.aphelper.internal.support.observation;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunListener;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.function.SingletonSupplier;

/** Reports each command to the application's {@code ObservationRegistry}. It records no exception, because its message may quote a value. */
public final class CommandObservation implements RunListener {
    private static final String NAME = "aphelper.command";

    private final Supplier<ObservationRegistry> registry;

    public CommandObservation(ObjectProvider<ObservationRegistry> registries) {
        this.registry = SingletonSupplier.of(() -> registries.getIfUnique(() -> ObservationRegistry.NOOP));
    }

    @Override
    public void parsed(Run run) {
        if (registry.get().isNoop()) {
            return;
        }
        List<String> names = requireNonNull(run.arguments()).route().names();
        String name = names.isEmpty() ? "root" : String.join(" ", names);
        Observation observation = Observation.createNotStarted(NAME, registry.get())
                .contextualName("command " + name)
                .lowCardinalityKeyValue("command", name)
                .lowCardinalityKeyValue("outcome", "unknown")
                .start();
        Observation.Scope scope = observation.openScope();
        run.onReturn(ending -> {
            scope.close();
            observation.lowCardinalityKeyValue("outcome", outcome(ending)).stop();
        });
    }

    private static String outcome(Ending ending) {
        return switch (ending.code()) {
            case 0 -> "success";
            case LineInterpreter.USAGE_ERROR -> "usage_error";
            default -> ending.isCutShort() ? "cancelled" : "failure";
        };
    }
}
