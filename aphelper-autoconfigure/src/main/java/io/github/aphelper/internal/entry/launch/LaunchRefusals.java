package io.github.aphelper.internal.entry.launch;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.aot.FixedCondition;
import io.github.aphelper.internal.entry.config.AutoConfigurationStatus;
import io.github.aphelper.internal.entry.config.SettingsBinder;
import io.github.aphelper.internal.entry.config.UnknownProperties;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.terminal.Platform;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.boot.SpringApplication;
import org.springframework.core.SpringProperties;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;

/** Stops a start that would ignore what the user has typed. */
record LaunchRefusals(Launch launch, SpringApplication application, ConfigurableEnvironment environment) {
    /** Refuses an {@code --aphelper-*} flag in a run without the starter, where the application would ignore it and start as usual. */
    void refuseHiddenFlag() {
        String flag = hiddenFlag(environment);
        if (flag == null) {
            return;
        } else if (SettingsBinder.mode(environment) == AphelperProperties.Mode.NONE) {
            throw fault(
                    flag,
                    "aphelper.mode is none, which turns the command line off",
                    "choose another mode for this run");
        } else if (SettingsBinder.definition(environment) != null
                || AutoConfigurationStatus.of(application, environment) == AutoConfigurationStatus.INACTIVE) {
            throw fault(
                    flag,
                    "the starter's auto-configuration is not active",
                    "enable auto-configuration, and do not exclude AphelperAutoConfiguration");
        }
        throw fault(
                flag,
                "this application has no definition",
                "set aphelper.definition, also for the active profiles, or declare a Cli bean");
    }

    /** A jar without Boot's loader hands {@code extract --destination ...} to the program, which must not take that for a command. */
    void refuseJarMode() {
        if ("tools".equals(System.getProperty("jarmode"))) {
            throw fault(
                    "-Djarmode=tools",
                    "this jar has no tools, and the arguments are not meant for the program",
                    "use the jar that Boot's plugin has built");
        }
    }

    /** A service's image takes {@code -D} and {@code -X} arguments anywhere in the line, even after {@code --}. */
    void refuseTakenArgument() {
        String taken = launch.takenArgument();
        if (taken != null) {
            throw fault(
                    taken.replaceFirst("(?s)=.*", "=..."),
                    "the runtime of this native image took the argument; put it first if it is an option of the runtime, or else run the jar",
                    "");
        }
    }

    /**
     * Keeps a command from running on beans that the build chose for another configuration. A JVM then starts without Spring's generated
     * code, as a service's command always does. A native image has nothing else.
     */
    void checkGeneratedBeans(boolean service) {
        if (AotDetector.useGeneratedArtifacts() && (findChangedCondition() != null || service)) {
            SpringProperties.setProperty(AotDetector.AOT_ENABLED, "false");
        }
    }

    /** Does the same check where the generated code has been loaded already, so that a JVM can only warn. */
    void checkLoadedBeans() {
        FixedCondition changed = AotDetector.useGeneratedArtifacts() ? findChangedCondition() : null;
        if (changed != null) {
            Diagnostic warning = new Diagnostic(
                    Place.of(AotDetector.AOT_ENABLED),
                    changed.describe() + " has no effect, because the build has chosen the beans",
                    "set aphelper.mode in application.properties, so that such a run starts without the generated code");
            ProcessCaller.create().err().printText(Diagnostic.report(List.of(warning), "warning") + "\n");
        }
    }

    /** Returns a condition whose answer differs from the build's, or null. In a native image, such a condition ends the start. */
    private @Nullable FixedCondition findChangedCondition() {
        FixedCondition changed = FixedCondition.findChanged(environment, application.getClassLoader());
        if (changed != null && Platform.isNativeImage()) {
            String remedy = changed.kind() == FixedCondition.Kind.RUNS_COMMANDS
                    ? "attach to the running service, or run the jar"
                    : "build the image with the same configuration, or run the jar";
            throw fault(
                    "native image",
                    changed.describe() + " would choose other beans than it did in the build; " + remedy,
                    "");
        }
        return changed;
    }

    /** Refuses a command in a service without a definition. The server would start instead, and the job would never end. */
    void refuseCommandWithoutDefinition(LaunchPlan plan) {
        if (plan.runsCommands()
                && launch.role().ownsProcess()
                && SettingsBinder.mode(environment) == AphelperProperties.Mode.SERVICE
                && SettingsBinder.definition(environment) == null
                && AutoConfigurationStatus.of(application, environment) == AutoConfigurationStatus.ACTIVE) {
            throw fault(
                    "aphelper.definition",
                    "a command was given, but this service has no definition",
                    "set the property, also for the active profiles");
        }
    }

    /** Returns the {@code --aphelper-*} word that starts the line, even a misspelt one, or null if there is none. */
    @Nullable
    String hiddenFlag(Environment configured) {
        String first = launch.typed().stream()
                .filter(word -> !word.matches("--[^=]*\\.[^=]*=.*"))
                .findFirst()
                .orElse("");
        return launch.role().ownsProcess() && first.startsWith("--aphelper-") && SettingsBinder.hasTools(configured)
                ? first
                : null;
    }

    /** Builds the error, and adds a warning for each unknown property, because a misspelt key is the likeliest cause. */
    DefinitionException fault(String place, String message, String fix) {
        String error = Diagnostic.report(List.of(new Diagnostic(Place.of(place), message, fix)), "error");
        return new DefinitionException(
                (error + "\n" + Diagnostic.report(new UnknownProperties(environment).warnings(), "warning")).strip());
    }
}
