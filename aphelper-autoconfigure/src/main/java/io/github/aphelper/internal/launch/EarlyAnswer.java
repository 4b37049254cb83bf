package io.github.aphelper.internal.launch;

import io.github.aphelper.Cli;
import io.github.aphelper.DefinitionException;
import io.github.aphelper.Outcome;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.model.BeanName;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.outcome.Interpreter;
import io.github.aphelper.internal.parse.Surroundings;
import io.github.aphelper.internal.run.Answers;
import io.github.aphelper.internal.run.OtherCommands;
import io.github.aphelper.internal.settings.AphelperSettings;
import io.github.aphelper.internal.settings.InvalidSettingException;
import io.github.aphelper.internal.settings.PropertyLookup;
import io.github.aphelper.internal.tools.Generators;
import io.github.aphelper.internal.tools.Tool;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Answers a line without a context, where the answer is sure to be the one that the running application would give. */
public final class EarlyAnswer {
    private EarlyAnswer() {}

    /** Ends the process if the line can be answered without any of Spring. */
    public static void beforeSpring(Launch launch, Class<?> application) {
        if (!launch.ownsProcess() || launch.typed().isEmpty() || Extensions.declaresCli(application)) {
            return;
        }
        ClassLoader classes = Thread.currentThread().getContextClassLoader();
        new WarmUp(launch.typed().get(launch.typed().size() - 1).startsWith("-")).start();
        EarlyProperties properties = EarlyProperties.readFiles(classes);
        if (properties == null) {
            return;
        }
        launch.restrict(properties);
        List<String> boots = launch.split(null).boots();
        PropertyLookup all = properties.with(boots);
        String location = all == null ? null : AphelperSettings.definition(all);
        try {
            if (all != null && location != null) {
                Program program = launch.load(location, classes).program();
                BootArguments.Split split = launch.split(program);
                if (split.boots().equals(boots)) {
                    give(program, AphelperSettings.read(all), split.own(), () -> !Extensions.mayAddProperties(classes));
                }
            }
        } catch (DefinitionException | InvalidSettingException reportedAtTheNextStage) {
            return;
        }
    }

    /** Ends the process if the line has an early answer and the settings prove to be the real ones. */
    static void give(Program program, AphelperSettings settings, List<String> words, BooleanSupplier settled) {
        boolean oneShot =
                settings.mode() == AphelperSettings.Mode.AUTO || settings.mode() == AphelperSettings.Mode.ONE_SHOT;
        if (!settings.earlyAnswers() || !oneShot || words.isEmpty() || OtherCommands.mayClaim(words, program.root())) {
            return;
        }
        Host host = Host.ofProcess();
        Interpreter interpreter =
                Answers.interpreter(settings.named(program), settings, host, new WithoutContext(host));
        if (outcome(words, interpreter, settings) instanceof Outcome.Exit exit && settled.getAsBoolean()) {
            System.exit(Answers.checkOutput(Answers.print(exit, host), interpreter, host));
        }
    }

    /** Null if the line is left to the context. */
    private static @Nullable Outcome outcome(List<String> words, Interpreter interpreter, AphelperSettings settings) {
        Tool tool = Tool.named(words, interpreter.program(), settings);
        try {
            return tool == null
                    ? interpreter.interpret(words)
                    : tool.needsContext()
                            ? null
                            : Generators.answer(tool, words.subList(1, words.size()), interpreter, settings);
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

    /** An error, so that it passes the parser's handling of exceptions from beans. */
    private static final class NeedsContext extends Error {
        NeedsContext() {
            super(null, null, false, false);
        }
    }

    /** Gives up on whatever needs a bean or a property, or cannot be done a second time. */
    private record WithoutContext(Host host) implements Surroundings {
        @Override
        public @Nullable String environmentVariable(String name) {
            return host.variable(name);
        }

        @Override
        public boolean canAsk() {
            return host.canAsk();
        }

        @Override
        public String property(String key) {
            throw new NeedsContext();
        }

        @Override
        public boolean mayDrainPipes() {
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
