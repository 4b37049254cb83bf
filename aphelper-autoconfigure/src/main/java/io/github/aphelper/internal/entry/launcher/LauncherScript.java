package io.github.aphelper.internal.entry.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.text.ShellLine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the launcher's script. */
public final class LauncherScript {
    private static final Pattern GAP = Pattern.compile("@(NAME|JAR|TRAINING|RECORDS)@");

    private LauncherScript() {}

    /** If the launcher is recording this run's classes, tells it that the run was a whole command and not, say, help or a server. */
    public static void keepRecordedClasses() {
        String list = System.getProperty(PackagedJar.PROPERTIES + "recording");
        try {
            if (list != null) {
                Files.write(Path.of(list + ".keep"), new byte[0]);
            }
        } catch (IOException | InvalidPathException recordedAnotherTime) {
            return;
        }
    }

    /**
     * Returns the script with its placeholders filled in.
     *
     * @param name the program's name, usable as a file name
     * @param jar the jar's path, either absolute or relative to the script
     * @param training the line that is run once to record the classes
     * @param records whether the script also records the classes of the first command that succeeds
     */
    public static String write(String name, String jar, List<String> training, boolean records) {
        Map<String, String> texts = Map.of(
                "NAME",
                ShellLine.forPosixShell(name),
                "JAR",
                ShellLine.forPosixShell(jar),
                "RECORDS",
                records ? "yes" : "",
                "TRAINING",
                training.stream().map(ShellLine::forPosixShell).collect(Collectors.joining(" ")));
        try (InputStream in = requireNonNull(LauncherScript.class.getResourceAsStream("launcher.sh"))) {
            return GAP.matcher(new String(in.readAllBytes(), UTF_8))
                    .replaceAll(gap -> Matcher.quoteReplacement(requireNonNull(texts.get(gap.group(1)))));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
