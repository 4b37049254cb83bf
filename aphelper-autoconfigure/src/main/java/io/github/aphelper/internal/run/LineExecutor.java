package io.github.aphelper.internal.run;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.invoke.Bindings;
import io.github.aphelper.internal.invoke.Invoker;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.outcome.Interpreter;
import io.github.aphelper.internal.outcome.ParsedArguments;
import io.github.aphelper.internal.output.HostStreams;
import io.github.aphelper.internal.output.ProgressLine;
import io.github.aphelper.internal.output.Results;
import io.github.aphelper.internal.settings.AphelperSettings;
import io.github.aphelper.internal.tools.ContextTools;
import io.github.aphelper.internal.tools.Tool;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.springframework.context.ConfigurableApplicationContext;

/** Runs one command line and returns its exit code. Whatever goes wrong ends as a message, never as an exception. */
public final class LineExecutor {
    private final Program program;
    private final AphelperSettings settings;
    private final ConfigurableApplicationContext context;
    private final Invoker invoker;
    private final Supplier<OtherCommands> others;
    private final Results results;
    private final Failures failures;

    public LineExecutor(
            Program program,
            AphelperSettings settings,
            ConfigurableApplicationContext context,
            Supplier<OtherCommands> others) {
        this.program = settings.named(program);
        this.settings = settings;
        this.context = context;
        this.invoker = new Invoker(new Bindings(program, context.getBeanFactory()), context.getBeanFactory());
        this.others = others;
        this.results = new Results(settings, context);
        this.failures = new Failures(context, settings.stackTrace());
    }

    public Program program() {
        return program;
    }

    public AphelperSettings settings() {
        return settings;
    }

    public Invoker invoker() {
        return invoker;
    }

    public OtherCommands others() {
        return others.get();
    }

    public Interpreter interpreter(Host host) {
        return Answers.interpreter(
                program, settings, host, new ContextSurroundings(host, context.getEnvironment(), invoker));
    }

    public int execute(List<String> words, Host host) {
        Interpreter interpreter = interpreter(host);
        ParsedArguments arguments = null;
        int code;
        host.out().guard(Thread.currentThread());
        try {
            Outcome outcome = outcome(words, interpreter, host);
            if (outcome instanceof Outcome.Invocation invocation) {
                arguments = (ParsedArguments) invocation.arguments();
                host.err().print(invocation.err());
                code = invoke(arguments, host);
            } else {
                code = Answers.print((Outcome.Exit) outcome, host);
            }
        } catch (Throwable failure) {
            code = failures.report(failure, arguments, interpreter, host);
        } finally {
            host.out().guard(null);
        }
        return Answers.checkOutput(code, interpreter, host);
    }

    /** Prints a line such as {@code prog: error: message}. */
    public void remark(Role kind, String message, Host host) {
        host.err().print(interpreter(host).remark(program.route(), kind, message));
    }

    private Outcome outcome(List<String> words, Interpreter interpreter, Host host) throws Exception {
        Tool tool = Tool.named(words, program, settings);
        if (tool != null) {
            return new ContextTools(interpreter, settings, invoker).answer(tool, words.subList(1, words.size()));
        }
        OptionalInt elsewhere =
                OtherCommands.mayClaim(words, program.root()) ? others().run(words, host) : OptionalInt.empty();
        return elsewhere.isPresent()
                ? new Outcome.Exit(Results.exitCode(elsewhere.getAsInt()), "", "")
                : interpreter.interpret(words);
    }

    private int invoke(ParsedArguments arguments, Host host) throws Exception {
        try (ProgressLine progress = new ProgressLine(host)) {
            return results.print(invoker.invoke(arguments, new HostStreams(host), progress), host);
        }
    }
}
