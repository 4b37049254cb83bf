package io.github.aphelper.internal.entry.plan;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.autoconfigure.AphelperProperties.Mode;
import io.github.aphelper.internal.command.execution.ExternalCommands;
import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.ProcessKind;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.Program;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one run of the application is for. {@link #of} is the only place that decides it; the early answer, the run listener,
 * the conditions and the runner read the result. For example, {@code accounts add ada} in {@code service} mode is a
 * {@link Purpose#COMMAND} that holds back the service's work.
 *
 * @param flag the {@code --aphelper-*} flag that the line starts with, if any
 * @param holdsBackWork whether ports, schedules, listeners and the application's runners stay off
 * @param createsOnlyNeeded whether a bean is created only when a command needs it
 * @param mayAnswerEarly whether the line is parsed before the context starts, so that help or a usage error ends the run there
 * @param acceptsAttach whether the application opens a socket for {@code --aphelper-attach}
 */
public record LaunchPlan(
        Purpose purpose,
        ProcessRole role,
        CommandLine line,
        @Nullable HiddenFlag flag,
        boolean holdsBackWork,
        boolean createsOnlyNeeded,
        boolean mayAnswerEarly,
        boolean acceptsAttach)
        implements ProcessKind.Source {

    /** The kinds of run. */
    public enum Purpose {
        /** An ordinary Boot application, which the starter leaves alone. */
        ORDINARY,
        /** A service that was given no command. */
        SERVING,
        /** The run executes one command line. */
        COMMAND,
        /** The run executes many lines: from a prompt on a terminal, and otherwise from standard input. */
        SHELL,
        /** The warm process of {@code --aphelper-resident run}. */
        RESIDENT,
        /** {@code --aphelper-mcp}, which offers the commands as tools for agents. */
        MCP_SERVER,
        /** A flag that needs the configuration but no bean, such as {@code --aphelper-attach}. */
        PROCESS_TOOL
    }

    public static LaunchPlan ordinary(ProcessRole role, List<String> typed) {
        CommandLine line = new CommandLine(typed, BootArguments.STANDARD, List.of(), typed, false);
        return new LaunchPlan(Purpose.ORDINARY, role, line, null, false, false, false, false);
    }

    /** Plans the run of an application that has a definition. {@code program} is null until a {@code Cli} bean supplies it. */
    public static LaunchPlan of(ProcessRole role, CommandLine line, Settings settings, @Nullable Program program) {
        AphelperProperties properties = settings.properties();
        if (role == ProcessRole.SECONDARY || properties.mode() == Mode.NONE) {
            return ordinary(role, line.typed());
        }
        HiddenFlag flag = HiddenFlag.named(line.words(), program, settings);
        Purpose purpose = purpose(role, line, flag, properties.mode(), program);
        boolean service = properties.mode() == Mode.SERVICE;
        // A shell that accepts attached commands is a server for them.
        boolean isServer = line.serves()
                || (!service && purpose == Purpose.SHELL && properties.attach().enabled());
        boolean createsOnlyNeeded = !isServer
                && (properties.beans() == AphelperProperties.Beans.NEEDED
                        || (service && flag != null && flag.onlyLooks()));
        boolean holdsBackWork =
                !line.serves() && (service || createsOnlyNeeded || (flag != null && flag != HiddenFlag.SHELL));
        boolean mayAnswerEarly = purpose == Purpose.COMMAND
                && role.ownsProcess()
                && properties.earlyAnswers()
                && properties.mode() != Mode.SHELL
                && program != null
                && !line.words().isEmpty()
                && (flag == null ? !ExternalCommands.mayMatch(line.words(), program.root()) : !flag.needsContext());
        // A service's command or a resident would take the socket from the server. A test gets a socket only if it
        // names one.
        boolean acceptsAttach = properties.attach().enabled()
                && !holdsBackWork
                && (role.ownsProcess() || properties.attach().socket() != null);
        return new LaunchPlan(
                purpose, role, line, flag, holdsBackWork, createsOnlyNeeded, mayAnswerEarly, acceptsAttach);
    }

    private static Purpose purpose(
            ProcessRole role, CommandLine line, @Nullable HiddenFlag flag, Mode mode, @Nullable Program program) {
        if (line.serves()) {
            return Purpose.SERVING;
        } else if (flag == null) {
            return mode == Mode.SHELL || (program != null && readsLines(line.words(), mode, program))
                    ? Purpose.SHELL
                    : Purpose.COMMAND;
        } else if (flag != HiddenFlag.SHELL && !role.ownsProcess()) {
            return Purpose.COMMAND;
        }
        return switch (flag) {
            case SHELL -> Purpose.SHELL;
            case MCP -> Purpose.MCP_SERVER;
            case RESIDENT -> line.words().equals(List.of(flag.flag(), "run")) ? Purpose.RESIDENT : Purpose.PROCESS_TOOL;
            case ATTACH, LAUNCHER, DIFF -> Purpose.PROCESS_TOOL;
            default -> Purpose.COMMAND;
        };
    }

    /**
     * Returns whether the line is empty and the root command has nothing of its own to run, so that lines are read from
     * a prompt or standard input.
     */
    public static boolean readsLines(List<String> words, Mode mode, Program program) {
        return words.isEmpty()
                && program.root().function() == null
                && program.root().defaultChild() == null
                && mode != Mode.ONE_SHOT;
    }

    /**
     * Returns whether the starter takes over the run. If the application owns the process, the starter also ends it
     * afterwards.
     */
    public boolean runsCommands() {
        return purpose != Purpose.ORDINARY && purpose != Purpose.SERVING;
    }

    /** Whether callers other than this process may run commands in it. */
    public boolean takesCalls() {
        return acceptsAttach || purpose == Purpose.RESIDENT || purpose == Purpose.MCP_SERVER;
    }

    @Override
    public ProcessKind processKind() {
        return switch (role.ownsProcess() ? purpose : Purpose.ORDINARY) {
            case SERVING -> ProcessKind.SERVER;
            case RESIDENT -> ProcessKind.RESIDENT;
            case MCP_SERVER -> ProcessKind.TOOL_SERVER;
            case SHELL -> acceptsAttach ? ProcessKind.OTHER : ProcessKind.OWN;
            case COMMAND, PROCESS_TOOL -> ProcessKind.OWN;
            case ORDINARY -> role.ownsProcess() ? ProcessKind.SERVER : ProcessKind.OTHER;
        };
    }

    /** The definition's arguments, without the {@link #flag}. */
    public List<String> wordsAfterFlag() {
        return line.words().subList(flag == null ? 0 : 1, line.words().size());
    }
}
