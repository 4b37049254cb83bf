package io.github.aphelper.autoconfigure;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The {@code aphelper.*} properties. Boot creates this record. Its constructors may gain parameters and are not part of
 * the API.
 *
 * @param definition The definition file: a classpath: or file: location, or a plain path.
 * @param prog The program's name, unless the definition has a prog. By default spring.application.name.
 * @param mode How the program runs.
 * @param beans Whether a command creates all beans, or only those that it needs. By default all.
 * @param progress Whether Progress also writes lines where there is no terminal.
 * @param bootArguments The property names, or prefixes ending in *, that --name=value arguments may set. Empty for none.
 * @param output How records, maps and collections that a method returns are printed.
 * @param failFast Whether a command that does not fit its method stops the start. If not, only that command fails.
 * @param stackTrace Whether a command's exception is followed by its stack trace.
 * @param earlyAnswers Whether help, version and usage errors are answered before the application context starts.
 * @param tools Whether the hidden first arguments such as --aphelper-check are available.
 * @since 0.1.0
 */
@ConfigurationProperties("aphelper")
public record AphelperProperties(
        @Nullable String definition,
        @Nullable String prog,
        @DefaultValue("auto") Mode mode,

        @DefaultValue({"spring.*", "logging.*", "aphelper.*"})
        List<String> bootArguments,

        @DefaultValue("auto") String output,
        @DefaultValue("true") Boolean failFast,
        @DefaultValue("false") Boolean stackTrace,
        @DefaultValue("true") Boolean earlyAnswers,
        @DefaultValue("true") Boolean tools,
        @DefaultValue Help help,
        @DefaultValue Shell shell,
        @DefaultValue Service service,
        @DefaultValue Attach attach,
        @DefaultValue Resident resident,
        @DefaultValue Lock lock,
        @Nullable Beans beans,
        @DefaultValue("terminal") ProgressMode progress) {
    /** Which beans a command creates. */
    public enum Beans {
        ALL,
        NEEDED
    }

    /** Where {@code Progress} shows. */
    public enum ProgressMode {
        /** As a bar on a terminal, and nowhere else. */
        TERMINAL,
        /** As a bar on a terminal, and elsewhere as a line now and then. */
        LINES
    }

    /** How the program runs. */
    public enum Mode {
        AUTO,
        ONE_SHOT,
        SHELL,
        NONE,
        SERVICE
    }

    /** When to use colour. */
    public enum Color {
        AUTO,
        ALWAYS,
        NEVER
    }

    /** How headings are written on a terminal. */
    public enum HeadingCase {
        AS_WRITTEN,
        TITLE,
        UPPER
    }

    /**
     * How help and errors look.
     *
     * @param color When help, errors and tables are coloured.
     * @param headingCase How headings are written on a terminal.
     * @param styles The style of each role, such as 'bold red'.
     * @param highlights Further things to pick out in help texts, each with a pattern and a style.
     */
    public record Help(
            @DefaultValue("auto") Color color,
            @DefaultValue("as-written") HeadingCase headingCase,
            @DefaultValue Map<String, String> styles,
            @DefaultValue List<Highlight> highlights) {}

    /** A regular expression to pick out in help texts, and the style of its matches, by default that of code. */
    public record Highlight(
            @Nullable String pattern, @Nullable String style) {}

    /**
     * The interactive shell.
     *
     * @param historyFile Where the shell's history is kept. By default in the user's state directory.
     * @param historySize How many lines of history are kept. With 0, none is stored.
     * @param operators Whether the prompt and scripts take pipes, redirections and comments after a command.
     * @param springShellBeans Whether Spring Shell's auto-configuration is loaded. By default only where it is needed.
     */
    public record Shell(
            @Nullable String historyFile,
            @DefaultValue("1000") Integer historySize,
            @Nullable Boolean springShellBeans,
            @DefaultValue("false") Boolean operators) {}

    /**
     * What differs between a service's commands and its server.
     *
     * @param commandProperties Properties that hold only while the application runs commands.
     * @param servingProperties Properties that hold only while the application serves.
     * @param holdBack Names or types of further lifecycle beans that a command does not start.
     * @param allow Names or types of lifecycle beans that a command may start.
     */
    public record Service(
            @DefaultValue Map<String, String> commandProperties,
            @DefaultValue Map<String, String> servingProperties,
            @DefaultValue List<String> holdBack,
            @DefaultValue List<String> allow) {}

    /**
     * The locks of commands that have lock: true.
     *
     * @param registry The name of a Spring Integration LockRegistry bean, for locks that several machines share.
     */
    public record Lock(@Nullable String registry) {}

    /**
     * Running commands in an application that is up.
     *
     * @param enabled Whether the application accepts commands from --aphelper-attach.
     * @param socket The path of the Unix domain socket. By default in the user's runtime or state directory.
     */
    public record Attach(
            @DefaultValue("false") Boolean enabled,
            @Nullable String socket) {}

    /**
     * The warm process of --aphelper-resident.
     *
     * @param idleTimeout How long the resident waits for a command before it exits.
     * @param anyDirectory Whether the resident also runs commands from other working directories.
     * @param ignoredVariables Environment variables that the application does not read, as names or prefixes ending in *.
     */
    public record Resident(
            @DefaultValue("30m") Duration idleTimeout,
            @DefaultValue("false") Boolean anyDirectory,
            @DefaultValue List<String> ignoredVariables) {}
}
