package io.github.aphelper.internal.support.observation;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.binding.BackgroundStarter;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunListener;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.function.SingletonSupplier;

/** Reports each command to the application's {@code ObservationRegistry}. It records no exception, because its message may quote a value. */
public final class CommandObservation implements RunListener {
    private static final String NAME = "aphelper.command";

    private final Supplier<ObservationRegistry> registry;
    private final ConfigurableListableBeanFactory beans;
    private final ObjectProvider<BackgroundStarter> starters;

    public CommandObservation(
            ObjectProvider<ObservationRegistry> registries,
            ConfigurableListableBeanFactory beans,
            ObjectProvider<BackgroundStarter> starters) {
        this.beans = beans;
        this.starters = starters;
        this.registry = SingletonSupplier.of(() -> registries.getIfUnique(() -> ObservationRegistry.NOOP));
    }

    @Override
    public void parsed(Run run) {
        if (run.attribute(Observation.class) != null
                || isLeftOut()
                || registry.get().isNoop()) {
            return;
        }
        List<String> names = requireNonNull(run.arguments()).route().names();
        String name = names.isEmpty() ? "root" : String.join(" ", names);
        Observation observation = Observation.createNotStarted(NAME, registry.get())
                .contextualName("command " + name)
                .lowCardinalityKeyValue("command", name)
                .lowCardinalityKeyValue("outcome", "unknown")
                .start();
        run.setAttribute(Observation.class, observation);
        Observation.Scope scope = observation.openScope();
        run.onReturn(ending -> {
            scope.close();
            observation.lowCardinalityKeyValue("outcome", outcome(ending)).stop();
        });
    }

    /** Tries again to start the observation, because creating the command's beans may have created the registry. */
    @Override
    public void starting(Run run) {
        parsed(run);
    }

    /**
     * Returns whether the registry has not been needed and must not be created. Creating it would also create the
     * metrics exporters, which push under the service's name.
     */
    private boolean isLeftOut() {
        return starters.stream().anyMatch(BackgroundStarter::createsOnlyNeeded)
                && Stream.of(beans.getBeanNamesForType(ObservationRegistry.class, false, false))
                        .noneMatch(beans::containsSingleton);
    }

    private static String outcome(Ending ending) {
        return switch (ending.code()) {
            case 0 -> "success";
            case LineInterpreter.USAGE_ERROR -> "usage_error";
            default -> ending.isCutShort() ? "cancelled" : "failure";
        };
    }
}
