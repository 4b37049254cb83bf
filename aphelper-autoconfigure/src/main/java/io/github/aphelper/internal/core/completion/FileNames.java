package io.github.aphelper.internal.core.completion;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Completes paths. As in other shells, names that start with a dot show only once the dot is typed. Windows ignores case. */
public final class FileNames {
    private FileNames() {}

    public static List<Suggestion> startingWith(String prefix, ValueCandidates.Paths which, Path directory) {
        if (which == ValueCandidates.Paths.NONE) {
            return List.of();
        }
        String separator = directory.getFileSystem().getSeparator();
        int split = Math.max(prefix.lastIndexOf('/'), prefix.lastIndexOf(separator)) + 1;
        // No shell expands a ~ later, so the candidates hold the path of the home directory.
        boolean inHome = prefix.startsWith("~/") || prefix.startsWith("~" + separator);
        String folder =
                inHome ? System.getProperty("user.home") + prefix.substring(1, split) : prefix.substring(0, split);
        String slash = folder.endsWith(separator) ? separator : "/";
        String start = prefix.substring(split);
        List<Suggestion> found = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory.resolve(folder))) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (name.regionMatches(separator.equals("\\"), 0, start, 0, start.length())
                        && !(start.isEmpty() && name.startsWith("."))
                        && Suggestion.isTypable(name)) {
                    boolean isFolder = Files.isDirectory(entry);
                    if (isFolder || which == ValueCandidates.Paths.ALL) {
                        found.add(new Suggestion(folder + name + (isFolder ? slash : ""), "", isFolder));
                    }
                }
            }
        } catch (IOException | InvalidPathException | DirectoryIteratorException unreadable) {
            return List.of();
        }
        found.sort(Comparator.comparing(Suggestion::word));
        return found;
    }
}
