package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.Cli;
import io.github.aphelper.DefinitionException;
import io.github.aphelper.Outcome;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.DocumentTools;
import io.github.aphelper.internal.command.execution.ExternalCommands;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.Responder;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.terminal.Caller;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Answers a line without a context, where the answer is sure to be the one that the running application would give. */
public final class EarlyAnswer {
    private EarlyAnswer() {}

    /** Ends the process if the line can be answered without any of Spring. */
    public static void beforeSpring(Launch launch, Class<?> application) {
        if (!launch.ownsProcess() || launch.typed().isEmpty() || StartupHooks.declaresCli(application)) {
            return;
        }
        ClassLoader classes = Thread.currentThread().getContextClassLoader();

        new WarmUp(launch.typed().get(launch.typed().size() - 1).startsWith("-")).start();
        List<Map<?, ?>> files = EarlyProperties.files(classes, new File("."));
        Settings withoutArguments =
                files == null ? null : EarlyProperties.bind(files, System.getenv(), System.getProperties(), List.of());
        if (files == null || withoutArguments == null) {
            return;
        }
        BootArguments allowed = new BootArguments(withoutArguments.properties().bootArguments());
        List<String> forBoot = allowed.split(launch.typed(), null).forBoot();
        Settings settings = forBoot.isEmpty()
                ? withoutArguments
                : EarlyProperties.bind(files, System.getenv(), System.getProperties(), forBoot);
        String location =
                settings == null ? null : Settings.text(settings.properties().definition());
        if (settings == null || location == null) {
            return;
        }
        try {
            Program program = launch.load(location, classes);
            BootArguments.Split split = allowed.split(launch.typed(), program);
            if (split.forBoot().equals(forBoot)) {
                give(launch, program, settings, split.own(), () -> !StartupHooks.mayAddProperties(classes));
            }
        } catch (DefinitionException reportedAtTheNextStage) {
            return;
        }
    }

    /** The same once Boot has read its configuration. */
    static void afterConfiguration(Launch launch, Program program, Settings settings) {
        if (!launch.isLeftToContext(program)) {
            give(launch, program, settings, launch.words(), () -> true);
        }
    }

    /** Takes what tells whether the settings are the real ones, which is slow and so is asked last. */
    private static void give(
            Launch launch, Program program, Settings settings, List<String> words, BooleanSupplier certain) {
        boolean oneShot =
                settings.mode() == AphelperProperties.Mode.AUTO || settings.mode() == AphelperProperties.Mode.ONE_SHOT;
        if (!settings.properties().earlyAnswers()
                || !oneShot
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

    /** Loads the classes of the reader, the parser and help on another core, while the properties are being found. */
    private static final class WarmUp extends Thread {
        private final boolean withHelp;

        WarmUp(boolean withHelp) {
            super("aphelper-warm-up");
            this.withHelp = withHelp;
            setDaemon(true);
        }

        @Override
        public void run() {
            Cli.fromText("{\"meta\": {}, \"args\": {\"a\": {}}, \"subcommands\": {\"b\": {}}}")
                    .parse(withHelp ? List.of("-h") : List.of("a", "b"));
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
