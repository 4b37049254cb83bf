package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.Outcome;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.DocumentTools;
import io.github.aphelper.internal.command.execution.ExternalCommands;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.Responder;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.definition.ConfigFileReader;
import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.terminal.Caller;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Answers a line without a context, where the answer is sure to be the one that the running application would give. */
final class EarlyAnswer {
    private EarlyAnswer() {}

    /** Ends the process if the line can be answered without any of Spring. */
    static void beforeSpring(Launch launch, Class<?> application) {
        List<String> typed = launch.typed();
        if (!launch.role().ownsProcess() || StartupHooks.declaresCli(application)) {
            return;
        }
        ClassLoader classes = Thread.currentThread().getContextClassLoader();
        NestedJars jars = new NestedJars(classes);
        EarlySettings early = EarlySettings.read(launch, application, jars.narrowTo("application"));
        if (early == null) {
            return;
        }
        try {
            Program program = launch.load(early.location(), classes);
            BootArguments.Split split = early.allowed().split(typed, program);
            if (split.forBoot().equals(early.forBoot())) {
                printAndExitIfAnswerable(
                        launch,
                        program,
                        early.settings(),
                        split.own(),
                        () -> !StartupHooks.mayAddProperties(jars.narrowTo("spring.factories")));
            }
            launch.preload(Preloader.Stage.ENVIRONMENT);
            if (launch.isLeftToContext(program)) {
                launch.preload(Preloader.Stage.CONTEXT);
            }
        } catch (DefinitionException reportedAtTheNextStage) {
            return;
        }
    }

    /** The same once Boot has read its configuration. */
    static void afterConfiguration(Launch launch, Program program, Settings settings) {
        if (!launch.isLeftToContext(program)) {
            printAndExitIfAnswerable(launch, program, settings, launch.words(), () -> true);
        }
    }

    /** Takes what tells whether the settings are the real ones, which is slow and so is asked last. */
    private static void printAndExitIfAnswerable(
            Launch launch, Program program, Settings settings, List<String> words, BooleanSupplier certain) {

        if (!settings.properties().earlyAnswers()
                || settings.mode() == AphelperProperties.Mode.SHELL
                || words.isEmpty()
                || ExternalCommands.mayMatch(words, program.root())) {
            return;
        }
        Caller caller = ProcessCaller.create();
        Responder responder = Responder.of(program, settings, caller, new WithoutContext(caller));
        if (!(outcome(words, responder.interpreter(), settings) instanceof Outcome.Exit exit)) {
            launch.leaveToContext(program);
        } else if (certain.getAsBoolean()) {
            System.exit(responder.finish(responder.print(exit)));
        }
    }

    /** Null if the line is left to the context. */
    private static @Nullable Outcome outcome(List<String> words, LineInterpreter interpreter, Settings settings) {
        HiddenFlag flag = HiddenFlag.named(words, interpreter.program(), settings);
        try {
            return flag == null
                    ? interpreter.interpret(words)
                    : flag.needsContext()
                            ? null
                            : DocumentTools.answer(flag, words.subList(1, words.size()), interpreter, settings);
        } catch (NeedsContext | OutOfMemoryError later) {
            return null;
        }
    }

    /** It is an Error because the parser turns any exception from a bean into a usage error. */
    private static final class NeedsContext extends Error {
        NeedsContext() {
            super(null, null, false, false);
        }
    }

    /** Gives up on whatever needs a bean or a property, or cannot be done a second time. */
    private record WithoutContext(Caller caller) implements ParseContext {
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
        public ConfigValue.Section readConfig(Path file) throws ConfigValue.Unreadable {
            return ConfigFileReader.read(file);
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
