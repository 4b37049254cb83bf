package io.github.aphelper.internal.entry.resident;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.run.OwnOutput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Detects output that went to the resident's log during a call, and that a run in a new JVM would have shown. Such
 * output comes from a shared thread while several commands run, or from a child process with {@code inheritIO()}. A
 * child bypasses {@code System.out}, so its output shows only as growth of the log file that no logger accounts for.
 */
final class StrayOutput {
    private final OwnOutput before = OwnOutput.now();
    private final long sizeBefore = logSize();

    /** A warning for the caller, or null. Call this when the command has ended. */
    @Nullable
    String warning() {
        long grown = logSize() - sizeBefore;
        OwnOutput after = OwnOutput.now();
        if (after.unassigned() != before.unassigned()) {
            return "a shared thread printed while several commands ran, so its output went to the resident's log";
        }
        return after.others() == before.others() && grown > after.logBytesBegun() - before.logBytesDone()
                ? "a child process wrote to the resident's log, and not to its caller; give a command that starts one `attach: never`"
                : null;
    }

    /** The size of the files that standard output and error lead to. A pipe counts as empty. */
    private static long logSize() {
        Map<Object, Long> sizes = new HashMap<>();
        for (String descriptor : List.of("/dev/fd/1", "/dev/fd/2")) {
            try {
                BasicFileAttributes file = Files.readAttributes(Path.of(descriptor), BasicFileAttributes.class);
                sizes.put(requireNonNullElse(file.fileKey(), descriptor), file.isRegularFile() ? file.size() : 0);
            } catch (IOException closed) {
                sizes.put(descriptor, 0L);
            }
        }
        return sizes.values().stream().mapToLong(Long::longValue).sum();
    }
}
