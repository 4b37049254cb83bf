package io.github.aphelper.internal.terminal;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.text.ShellLine;
import java.io.File;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs a command that the user has configured, such as {@code $PAGER}, with the system shell. Never put an argument's
 * value or a result into that text.
 */
public final class SystemShell {
    private SystemShell() {}

    public static ProcessBuilder command(String text, Caller caller) {
        ProcessBuilder builder = Platform.isWindows()
                ? new ProcessBuilder(
                        requireNonNullElse(caller.variable("ComSpec"), "cmd.exe"), "/d", "/s", "/c", "\"" + text + "\"")
                : new ProcessBuilder("/bin/sh", "-c", text);
        return caller.directory().toString().isEmpty()
                ? builder
                : builder.directory(caller.directory().toFile());
    }

    /** Whether the shell would find the program that the text starts with. A text that the shell must expand first counts as found. */
    public static boolean finds(String text, Caller caller) {
        String program = ShellLine.split(text).texts().stream().findFirst().orElse("");
        if (program.matches("(?s).*[=$~%(].*")) {
            return true;
        }
        List<String> endings = Platform.isWindows() ? List.of("", ".exe", ".com", ".bat", ".cmd") : List.of("");
        Stream<File> places = program.contains("/") || program.contains(File.separator)
                ? Stream.of(new File(program))
                : Stream.of(requireNonNullElse(caller.variable("PATH"), "").split(File.pathSeparator, -1))
                        .map(folder -> new File(folder, program));
        return places.anyMatch(place -> endings.stream()
                .map(ending -> new File(place + ending))
                .anyMatch(file -> file.isFile() && file.canExecute()));
    }

    /** Ends a process and those that it has started. */
    public static void destroy(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.toHandle().destroy();
        children.forEach(ProcessHandle::destroy);
    }
}
