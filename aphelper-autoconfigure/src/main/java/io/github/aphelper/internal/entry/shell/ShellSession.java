package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.python.PyNumbers;
import io.github.aphelper.internal.core.text.FileErrors;
import io.github.aphelper.internal.core.text.Pipeline;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.terminal.Caller;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;

/**
 * Runs the lines of a shell or a script. It handles built-ins such as {@code exit}, and passes other lines to the
 * executor.
 */
public final class ShellSession {
    static final String KEEP_GOING = "--keep-going";

    private final LineExecutor executor;
    private final Map<String, Builtin> builtins = new TreeMap<>();
    private final Set<Path> runningScripts = new HashSet<>();
    private volatile boolean ended;

    /** A built-in command. Its action receives the arguments after the command's name. */
    public record Builtin(String help, ToIntBiFunction<List<String>, Caller> action) {}

    /**
     * Is notified before each line that is not a built-in. It is registered as an attribute of the run that encloses a
     * shell or a script.
     */
    public interface LineObserver {
        void beforeLine(List<String> words, Run line);
    }

    public ShellSession(LineExecutor executor) {
        this.executor = executor;
        add("help", new Builtin("show the help of the program, or of a command", new HelpBuiltin(executor, builtins)));
        add("script", new Builtin("run the commands in a file", this::script));
        add("exit", new Builtin("leave the shell, with an exit code if one is given", this::exit));
        add("quit", new Builtin("the same as exit", this::exit));
    }

    /** Adds a built-in, unless the definition has a command of that name. */
    public void add(String name, Builtin builtin) {
        if (executor.program().root().child(name) == null) {
            builtins.put(name, builtin);
        }
    }

    public Map<String, Builtin> builtins() {
        return Collections.unmodifiableMap(builtins);
    }

    public LineExecutor executor() {
        return executor;
    }

    /** Whether {@code exit} was run. */
    public boolean hasEnded() {
        return ended;
    }

    /** Whether lines may have pipes, redirections and trailing comments. */
    public boolean hasOperators() {
        return executor.settings().properties().shell().operators();
    }

    Pipeline parse(String line) {
        return Pipeline.parse(line, hasOperators());
    }

    /** Performs the run of one line, and returns its exit code. */
    int run(Pipeline pipeline, Run line) {
        if (pipeline.warning() != null) {
            executor.message(Role.WARNING, pipeline.warning(), line.caller());
        }
        return pipeline.hasOperator()
                ? line.perform(
                                executor,
                                () -> Redirection.perform(pipeline, line, inner -> run(pipeline.words(), inner)))
                        .code()
                : run(pipeline.words(), line);
    }

    /** Performs the run of one command, and returns its exit code. */
    public int run(List<String> words, Run line) {
        Builtin builtin = builtins.get(words.get(0));
        if (builtin != null && !executor.springShellCommands().has(words)) {
            Caller caller = line.caller();
            return line.perform(executor, () -> builtin.action().applyAsInt(words.subList(1, words.size()), caller))
                    .code();
        }
        line.withEnclosing()
                .flatMap(run -> Stream.ofNullable(run.attribute(LineObserver.class)))
                .findFirst()
                .ifPresent(observer -> observer.beforeLine(words, line));
        return executor.execute(words, line).code();
    }

    /** Whether the definition parses this line. It does unless the line names a built-in or a Spring Shell command. */
    public boolean isForDefinition(List<String> words) {
        if (words.isEmpty() || executor.springShellCommands().has(words)) {
            return words.isEmpty();
        }
        return executor.program().root().child(words.get(0)) != null
                || !(builtins.containsKey(words.get(0))
                        || executor.springShellCommands().descriptions().keySet().stream()
                                .anyMatch(name -> name.startsWith(words.get(0) + " ")));
    }

    /** Prints a built-in's usage as an error, and returns the exit code for a usage error. */
    public int usageError(String usage, Caller caller) {
        executor.message(Role.ERROR, "usage: " + usage, caller);
        return LineInterpreter.USAGE_ERROR;
    }

    private int exit(List<String> words, Caller caller) {
        Number code = words.isEmpty() ? Long.valueOf(0) : PyNumbers.parseInt(words.get(0));
        if (words.size() > 1 || !(code instanceof Long number) || number < 0 || number > 255) {
            return usageError("exit [CODE], with a code from 0 to 255", caller);
        }
        ended = true;
        return number.intValue();
    }

    /** Implements the {@code script} built-in. An {@code exit} in the file ends the file, not the shell that runs it. */
    private int script(List<String> words, Caller caller) {
        boolean keepsGoing = words.size() == 2 && words.contains(KEEP_GOING);
        if (words.size() != (keepsGoing ? 2 : 1)) {
            return usageError("script [" + KEEP_GOING + "] FILE", caller);
        }
        String name = words.get(keepsGoing && words.get(0).equals(KEEP_GOING) ? 1 : 0);
        try (InputStream in = Files.newInputStream(caller.directory().resolve(name))) {
            Path identity = caller.directory().resolve(name).toAbsolutePath().normalize();
            if (!runningScripts.add(identity)) {
                executor.message(Role.ERROR, "the script " + name + " ends up running itself", caller);
                return 1;
            }
            try {
                return new ScriptRunner(this, name, in).run(caller, keepsGoing).orElse(0);
            } finally {
                runningScripts.remove(identity);
                ended = false;
            }
        } catch (IOException | InvalidPathException failure) {
            executor.message(Role.ERROR, "cannot read the script " + name + ": " + FileErrors.reason(failure), caller);
            return 1;
        }
    }
}
