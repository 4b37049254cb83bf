package io.github.aphelper.internal.entry.launch;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.Responder;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.parse.LineParser;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.entry.ProcessCaller;
import io.github.aphelper.internal.entry.hold.HeldBackWork;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import io.github.aphelper.internal.terminal.Caller;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code --aphelper-startup [COMMAND]}: creates the beans that a command would, and reports what they have started. */
final class StartupTool {
    private StartupTool() {}

    /** Called before any bean is created, so that the user can still press Ctrl-C. */
    static void announce(LaunchPlan plan, Settings settings, @Nullable Program program) {
        if (program != null && routes(plan, program) == null) {
            System.exit(refuse(plan, Responder.of(program, settings, ProcessCaller.create(), new ParseContext() {})));
        }
        ProcessCaller.create()
                .err()
                .println(HiddenFlag.STARTUP.flag()
                        + " really starts the beans that a command would: they may migrate the database and take work");
    }

    static int run(LaunchPlan plan, LineExecutor executor, HeldBackWork work, Caller caller) {
        Responder responder = Responder.of(executor.program(), executor.settings(), caller, new ParseContext() {});
        List<Route> routes = routes(plan, executor.program());
        if (routes == null) {
            return refuse(plan, responder);
        }
        routes.forEach(executor::createBeansOf);
        return responder.printAndEnd(new Outcome.Exit(0, work.report().text(), ""));
    }

    /** Returns the named command and its subcommands, or null if the words name no command. */
    private static @Nullable List<Route> routes(LaunchPlan plan, Program program) {
        LineParser parser = new LineParser(program, new ParseContext() {});
        List<String> words = plan.wordsAfterFlag();
        parser.collect(words, option -> false);
        Route named = words.isEmpty() ? program.route() : parser.reached();
        boolean unknown = named.command().isOnlyGroup()
                && program.route().follow(words) == null
                && new LineParser(program, new ParseContext() {}).collectRootOptions(words, option -> false) == null;
        return unknown ? null : named.tree();
    }

    private static int refuse(LaunchPlan plan, Responder responder) {
        return responder.printAndEnd(HiddenFlag.STARTUP.usageError(
                responder.interpreter(),
                "there is no command " + PyText.repr(String.join(" ", plan.wordsAfterFlag()))));
    }
}
