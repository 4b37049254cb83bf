package io.github.aphelper.internal.entry.boot;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.definition.DefinitionLoader;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.terminal.NativeText;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.ConfigurableEnvironment;

/** One start of an application, from its arguments to its exit code. */
public final class Launch {
    /** Frames that show that the JVM is not ours to end: a test, or Spring's ahead-of-time processing. */
    private static final List<String> EMBEDDERS = List.of(
            "org.junit.",
            "org.testng.",
            "io.cucumber.",
            "org.springframework.boot.test.",
            "org.springframework.test.",
            "org.springframework.context.aot.");

    private final List<String> typed;
    private final boolean embedded;
    private final Set<Preloader.Stage> preloaded = EnumSet.noneOf(Preloader.Stage.class);
    private List<String> words;
    private @Nullable BootArguments bootArguments;
    private @Nullable String location;
    private @Nullable Program program;
    private @Nullable Program parsedAgainst;
    private boolean active;
    private OptionalInt exitCode = OptionalInt.empty();

    public Launch(String[] args) {
        this.typed = NativeText.arguments(args);
        this.words = typed;
        this.embedded = isEmbedded();
    }

    /** The arguments that are the definition's. */
    public List<String> words() {
        return words;
    }

    public boolean ownsProcess() {
        return !embedded;
    }

    /** Whether a definition was read from {@code aphelper.definition} and may have answered before any bean existed. */
    public boolean hasReadDefinition() {
        return program != null;
    }

    /** The definition at a location, which is read once however many stages of the start ask for it. */
    public Program load(String wanted, @Nullable ClassLoader classes) {
        if (program == null || !wanted.equals(location)) {
            program = DefinitionLoader.load(DefinitionLocations.resolve(wanted, classes));
            location = wanted;
        }
        return program;
    }

    /** Notes that the line has no early answer from this definition, so that the next stage does not parse it again. */
    void leaveToContext(Program definition) {
        parsedAgainst = definition;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isLeftToContext(Program definition) {
        return parsedAgainst == definition;
    }

    /** The process ends with this code once the application is ready. */
    public void finish(int code) {
        exitCode = OptionalInt.of(code);
    }

    OptionalInt exitCode() {
        return exitCode;
    }

    List<String> typed() {
        return typed;
    }

    boolean isActive() {
        return active;
    }

    /** Has the classes of a stage loaded ahead, once, and only where the process is ours. */
    void preload(Preloader.Stage stage) {
        if (!embedded && preloaded.add(stage)) {
            Preloader.start(stage);
        }
    }

    /** Settles which arguments Boot may have, from properties that no argument has had a say in. */
    void restrict(BootArguments allowed) {
        bootArguments = allowed;
    }

    BootArguments.Split split(@Nullable Program program) {
        return requireNonNullElse(bootArguments, BootArguments.STANDARD).split(typed, program);
    }

    /** Takes the arguments for the definition, and leaves Boot only its own. */
    void activate(ConfigurableEnvironment environment, @Nullable Program program) {
        BootArguments.Split split = split(program);
        words = split.own();
        active = true;
        CommandLineSource.replace(environment, split.forBoot());
    }

    /**
     * The same for a definition that only the context knew of. The banner is out by now, but the rest can be mended.
     */
    public void activateLate(ConfigurableEnvironment environment, Program program, @Nullable ClassLoader classes) {
        if (!active && classes != null) {
            QuietLogs.moveToStandardError(environment, classes);
        }
        activate(environment, program);
    }

    private static boolean isEmbedded() {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            for (String prefix : EMBEDDERS) {
                if (frame.getClassName().startsWith(prefix)) {
                    return true;
                }
            }
        }
        return false;
    }
}
