package io.github.aphelper.internal.support.observation;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.Runs;
import io.github.aphelper.UsageException;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;

class CommandObservationTest {
    public static class Commands {
        @Autowired
        ObservationRegistry registry;

        public void add(String name) {
            assertThat(registry.getCurrentObservation()).isNotNull();
            switch (name) {
                case "broken" -> throw new IllegalStateException(name);
                case "unfit" -> throw new UsageException(name);
                case "stopped" -> {
                    Runs.cancelCurrent();
                    throw new IllegalStateException(name);
                }
                default -> {}
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"ada, success", "broken, failure", "unfit, usage_error", "stopped, cancelled"})
    void aCommandIsObservedWithItsNameAndOutcomeAndNoValue(String value, String outcome) {
        List<Observation.Context> stopped = new CopyOnWriteArrayList<>();
        ObservationRegistry registry = ObservationRegistry.create();
        registry.observationConfig().observationHandler(new ObservationHandler<>() {
            @Override
            public boolean supportsContext(Observation.Context context) {
                return true;
            }

            @Override
            public void onStop(Observation.Context context) {
                stopped.add(context);
            }
        });
        App.of(
                        "meta: {}\nsubcommands: {user: {subcommands: {add: {meta: {function: add, aliases: [a]}, args: {name: {}}}}}}",
                        Commands.class)
                .withBean(ObservationRegistry.class, () -> registry)
                .run(context -> {
                    Thread command =
                            new Thread(() -> context.getBean(CliTester.class).run("user", "a", value));
                    command.start();
                    command.join();
                });
        assertThat(stopped).singleElement().satisfies(observed -> {
            assertThat(observed.getName()).isEqualTo("aphelper.command");
            assertThat(observed.getAllKeyValues())
                    .map(tag -> tag.getKey() + "=" + tag.getValue())
                    .containsExactly("command=user add", "outcome=" + outcome);
            assertThat(observed.toString()).doesNotContain(value);
        });
    }
}
