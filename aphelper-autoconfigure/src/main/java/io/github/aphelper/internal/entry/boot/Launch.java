package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.internal.core.definition.DefinitionLoader;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.NativeText;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.SingletonBeanRegistry;

/** One start of an application: what it is for, its arguments, and at last its exit code. */
public final class Launch {
    private final List<String> typed;
    private final ProcessRole role;
    private final Set<Preloader.Stage> preloaded = EnumSet.noneOf(Preloader.Stage.class);
    private @Nullable Preloader preloader;
    private Purpose purpose = Purpose.ORDINARY;
    private List<String> words = List.of();
    private boolean isolated;
    private boolean resident;
    private @Nullable Caller protocol;
    private boolean chosenBeans;
    private boolean missingCommandBeans;
    private @Nullable BootArguments bootArguments;
    private @Nullable String location;
    private @Nullable Program program;
    private @Nullable Program parsedAgainst;
    private OptionalInt exitCode = OptionalInt.empty();

    /** What a start is for. */
    public enum Purpose {
        /** The starter has no part in it. */
        ORDINARY,
        /** A service that was given no command. */
        SERVING,
        /** One command, a script or the shell. */
        COMMANDS
    }

    Launch(String[] args, ProcessRole role) {
        this.typed = NativeText.arguments(args);
        this.role = role;
    }

    /** The start that made a context; null if that was no {@code SpringApplication}. A child context has its own. */
    public static @Nullable Launch of(SingletonBeanRegistry beans) {
        return (Launch) beans.getSingleton(Launch.class.getName());
    }

    public Purpose purpose() {
        return purpose;
    }

    public boolean isSecondaryApplication() {
        return role == ProcessRole.GUEST;
    }

    /**
     * Notes that a bean was kept or left out for the sake of the purpose. Without a bean for commands, the definition
     * cannot be checked against this context.
     */
    public void noteChosenBean(boolean commandBeanLeftOut) {
        chosenBeans = true;
        missingCommandBeans |= commandBeanLeftOut;
    }

    boolean hasChosenBeans() {
        return chosenBeans;
    }

    /** The definition at a location, which is read once however many stages of the start ask for it. */
    public Program load(String wanted, @Nullable ClassLoader classes) {
        if (program == null || !wanted.equals(location)) {
            program = DefinitionLoader.load(DefinitionLocations.resolve(wanted, classes));
            location = wanted;
        }
        return program;
    }

    ProcessRole role() {
        return role;
    }

    /** All arguments. */
    List<String> typed() {
        return typed;
    }

    /** The arguments that are the definition's. */
    List<String> words() {
        return words;
    }

    /** Whether the commands run alone: no port, schedule, listener or other runner. */
    boolean isIsolated() {
        return isolated;
    }

    boolean isResident() {
        return resident;
    }

    /** The process's own streams, if this start serves tools on them; else null. */
    @Nullable
    Caller mcpCaller() {
        return protocol;
    }

    /** From here on, whatever the application prints goes to standard error, and it has no standard input. */
    void reserveStreamsForProtocol() {
        if (protocol == null) {
            protocol = ProcessCaller.create();
            System.setOut(System.err);
            System.setIn(InputStream.nullInputStream());
        }
    }

    void becomeResident() {
        resident = true;
    }

    boolean isMissingCommandBeans() {
        return missingCommandBeans;
    }

    /** Whether a definition was read from {@code aphelper.definition} and may have answered before any bean existed. */
    boolean hasReadDefinition() {
        return program != null;
    }

    void begin(Purpose chosen, List<String> own, boolean alone) {
        purpose = chosen;
        words = own;
        isolated = alone;
    }

    /** Which arguments Boot may have. The first answer stands, since it was given before arguments had any effect. */
    BootArguments bootArguments(Supplier<BootArguments> reader) {
        if (bootArguments == null) {
            bootArguments = reader.get();
        }
        return bootArguments;
    }

    /** Notes that the line has no early answer from this definition, so that the next stage does not parse it again. */
    void leaveToContext(Program definition) {
        parsedAgainst = definition;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isLeftToContext(Program definition) {
        return parsedAgainst == definition;
    }

    /** Has the classes of a stage loaded ahead, once, and only where the process is ours. */
    void preload(Preloader.Stage stage) {
        if (role.ownsProcess() && preloaded.add(stage)) {
            preloader = Preloader.start(stage, preloader);
        }
    }

    void finish(int code) {
        exitCode = OptionalInt.of(code);
    }

    /** Empty until the commands have run. */
    OptionalInt exitCode() {
        return exitCode;
    }
}
