package io.github.aphelper.internal.command.result;

import io.github.aphelper.internal.core.python.PyText;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The paths that a type of row declares, such as {@code connector.state}. A path leads through lists. A name may hold dots itself, as the
 * keys of a map often do, and the longest name that fits wins.
 */
record FieldPaths(ResultMapper mapper, Class<?> row) {
    /** Returns the longest of the names that the path starts with, or null. */
    static @Nullable String headOf(String path, Collection<String> names) {
        for (int end = path.length(); end > 0; end = path.lastIndexOf('.', end - 1)) {
            if (names.contains(path.substring(0, end))) {
                return path.substring(0, end);
            }
        }
        return null;
    }

    /**
     * Describes the first path that the rows certainly lack, or returns null.
     *
     * @param seen the field names found in the printed rows, keyed by their path prefix, such as {@code connector.}
     */
    @Nullable
    String whyUnknown(List<String> paths, Map<String, Set<String>> seen) {
        return paths.stream()
                .map(path -> whyUnknown(path, "", row, seen))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private @Nullable String whyUnknown(String path, String prefix, Class<?> type, Map<String, Set<String>> seen) {
        ResultMapper.Fields declared = mapper.fieldsOf(type);
        Set<String> names = new LinkedHashSet<>(declared.names());
        names.addAll(seen.getOrDefault(prefix, Set.of()));
        String rest = path.substring(prefix.length());
        String head = headOf(rest, names);
        if (head != null) {
            return head.equals(rest)
                    ? null
                    : whyUnknown(path, prefix + head + ".", mapper.typeOfField(type, head), seen);
        } else if (!declared.complete() && !seen.containsKey(prefix)) {
            return null;
        }
        String owner = prefix.isEmpty() ? "the result" : prefix.substring(0, prefix.length() - 1);
        return "unknown field " + PyText.repr(path)
                + (names.isEmpty()
                        ? " (" + owner + " has none)"
                        : names.stream().map(prefix::concat).collect(Collectors.joining(", ", " (choose from ", ")")));
    }

    /** Returns the paths at the same level as one that is being typed: for {@code connector.st}, all fields of the connector. */
    List<String> besides(String typed) {
        String prefix = "";
        Class<?> type = row;
        while (true) {
            List<String> names = mapper.fieldsOf(type).names();
            String head = headOf(typed.substring(prefix.length()), names);
            if (head == null || typed.equals(prefix + head)) {
                return names.stream().map(prefix::concat).toList();
            }
            prefix += head + ".";
            type = mapper.typeOfField(type, head);
        }
    }
}
