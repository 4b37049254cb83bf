package io.github.aphelper.internal.run;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.help.Display;
import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.help.Styled;
import io.github.aphelper.internal.host.Channel;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.model.Route;
import io.github.aphelper.internal.outcome.Interpreter;
import io.github.aphelper.internal.python.PyText;
import io.github.aphelper.internal.text.Measure;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntBiFunction;

/** {@code help [COMMAND ...]}: argparse's help, and for the root also what else the shell takes. */
record HelpBuiltin(LineExecutor executor, Map<String, Session.Builtin> builtins)
        implements ToIntBiFunction<List<String>, Host> {
    @Override
    public int applyAsInt(List<String> words, Host host) {
        Route route = executor.program().route().follow(words);
        if (route != null) {
            host.out().print(executor.interpreter(host).help(route));
            if (words.isEmpty()) {
                Map<String, String> own = new TreeMap<>();
                builtins.forEach((name, builtin) -> own.put(name, builtin.help()));
                list("other commands", executor.others().descriptions(), host);
                list("shell commands", own, host);
            }
            return 0;
        }
        String other = executor.others().help(words);
        Session.Builtin builtin = builtins.get(String.join(" ", words));
        if (other != null || builtin != null) {
            host.out()
                    .println(
                            other != null
                                    ? other
                                    : words.get(0) + ": "
                                            + requireNonNull(builtin).help());
            return 0;
        }
        executor.remark(
                Role.ERROR, "no help for " + PyText.repr(String.join(" ", words)) + ": there is no such command", host);
        return Interpreter.USAGE_ERROR;
    }

    private void list(String title, Map<String, String> commands, Host host) {
        if (commands.isEmpty()) {
            return;
        }
        Display display = host.display(Channel.OUT, executor.settings().help());
        Measure measure = display.layout().measure();
        int width = commands.keySet().stream().mapToInt(measure::width).max().orElse(0);
        Styled out = Styled.of("\n")
                .add(display.layout().headingCase().apply(title) + ":", Role.HEADING)
                .add("\n");
        commands.forEach((name, help) -> out.pad(2)
                .add(name, Role.COMMAND)
                .pad(help.isEmpty() ? 0 : width - measure.width(name) + 2)
                .add(help, Role.TEXT)
                .add("\n"));
        host.out().print(display.show(out, executor.program().root().page().look()));
    }
}
