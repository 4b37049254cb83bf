package io.github.aphelper.internal.entry.early;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.Outcome;
import io.github.aphelper.internal.command.execution.DocumentTools;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.ProcessKind;
import io.github.aphelper.internal.command.execution.Responder;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.definition.ConfigFileReader;
import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.plan.CommandLine;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import io.github.aphelper.internal.terminal.Caller;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints help, the version or a usage error without a context, where a running application would certainly print the same. */
public final class EarlyAnswer {
    private EarlyAnswer() {}

    /** Answers the line and ends the process, if that is possible before Spring is loaded. {@code Aphelper.run} calls this. */
    public static void beforeSpring(
            List<String> typed, Class<?> main, boolean standalone, DefinitionCache definitions) {
        ClassLoader classes = Thread.currentThread().getContextClassLoader();
        EarlySettings early = StartupHooks.declaresCli(main)
                ? null
                : EarlySettings.read(typed, main, standalone, NestedJars.withoutLibraries(classes));
        if (early == null) {
            return;
        }
        try {
            Program program = definitions.load(early.location(), classes);
            CommandLine line = CommandLine.of(
                    typed, early.line().allowed(), early.settings().mode(), program);
            if (line.forBoot().equals(early.line().forBoot())) {
                LaunchPlan plan = LaunchPlan.of(ProcessRole.MAIN, line, early.settings(), program);
                printAndExitIfAnswerable(
                        plan, definitions, early.settings(), program, null, () -> noLibraryChanges(early, classes));
            }
            Preloader.start(definitions.needsContext() ? Preloader.Stage.CONTEXT : Preloader.Stage.ENVIRONMENT);
        } catch (DefinitionException reportedAtTheNextStage) {
            return;
        }
    }

    /**
     * Preloads Boot's classes and reads the definition, if this start will run commands. It serves a plain {@code main}
     * method.
     */
    public static void prepareIfCommand(
            List<String> typed, Class<?> main, ClassLoader classes, DefinitionCache definitions) {
        EarlySettings early = EarlySettings.read(typed, main, false, classes);
        if (early != null) {
            Preloader.start(Preloader.Stage.ENVIRONMENT);
            try {
                definitions.load(early.location(), classes);
            } catch (DefinitionException reportedAtTheNextStage) {
                return;
            }
        }
    }

    /** Ends the process if the line can be answered once Boot has read its configuration. {@code configured} is null unless an option has {@code sets}. */
    public static void afterConfiguration(
            LaunchPlan plan,
            DefinitionCache definitions,
            Settings settings,
            @Nullable Program program,
            @Nullable ParseContext configured) {
        if (program != null && (configured != null || !definitions.needsContext())) {
            printAndExitIfAnswerable(plan, definitions, settings, program, configured, () -> true);
        }
    }

    /**
     * Prints the answer and exits, if the line needs no context. {@code certain} checks that no library overrides the
     * settings. That check is slow, so it runs only when there is an answer.
     */
    private static void printAndExitIfAnswerable(
            LaunchPlan plan,
            DefinitionCache definitions,
            Settings settings,
            Program program,
            @Nullable ParseContext configured,
            BooleanSupplier certain) {
        if (!plan.mayAnswerEarly()) {
            return;
        }
        Caller caller = ProcessCaller.create();
        Responder responder = Responder.of(program, settings, caller, new WithoutContext(caller, configured))
                .forLine(plan.line().words(), settings);
        if (!(outcome(plan, responder, settings) instanceof Outcome.Exit exit)) {
            definitions.markNeedsContext();
        } else if (certain.getAsBoolean()) {
            System.exit(responder.printAndEnd(exit));
        }
    }

    private static boolean noLibraryChanges(EarlySettings early, ClassLoader classes) {
        NestedJars jars = new NestedJars(classes);
        return early.files().equals(EarlyProperties.files(jars.narrowTo("application"), early.directory()))
                && !StartupHooks.mayAddProperties(jars.narrowTo("spring.factories"));
    }

    /** Interprets the line, or returns null if that needs the context. */
    private static @Nullable Outcome outcome(LaunchPlan plan, Responder responder, Settings settings) {
        LineInterpreter interpreter = responder.interpreter();
        List<String> words = plan.line().words();
        HiddenFlag flag = plan.flag();
        try {
            return flag == null
                    ? ProcessKind.check(interpreter.interpret(words), plan, words, responder)
                    : DocumentTools.answer(flag, plan.wordsAfterFlag(), interpreter, settings);
        } catch (NeedsContext | OutOfMemoryError later) {
            return null;
        }
    }

    /** Aborts an early parse. It is an Error, because the parser turns any exception from a bean into a usage error. */
    private static final class NeedsContext extends Error {
        NeedsContext() {
            super(null, null, false, false);
        }
    }

    /** Stops the parse at anything that needs a bean or a property, or that the second parse could not repeat. */
    private record WithoutContext(Caller caller, @Nullable ParseContext configured) implements ParseContext {
        @Override
        public @Nullable String ownProperty(String key) {
            if (configured == null) {
                throw new NeedsContext();
            }
            return configured.ownProperty(key);
        }

        @Override
        public @Nullable String environmentVariable(String name) {
            return caller.variable(name);
        }

        @Override
        public boolean canAsk() {
            return caller.canAsk();
        }

        @Override
        public String property(String key) {
            throw new NeedsContext();
        }

        @Override
        public ConfigValue.Section readConfig(Path file, Consumer<ConfigValue.Section> checkHead)
                throws ConfigValue.Unreadable {
            return ConfigFileReader.read(file, checkHead);
        }

        @Override
        public boolean mayReadPipes() {
            throw new NeedsContext();
        }

        @Override
        public String ask(String question, boolean secret) {
            throw new NeedsContext();
        }

        @Override
        public Object convert(BeanName type, String word) {
            throw new NeedsContext();
        }

        @Override
        public Object act(BeanName action, @Nullable Object current, @Nullable Object value, String flag) {
            throw new NeedsContext();
        }
    }
}
