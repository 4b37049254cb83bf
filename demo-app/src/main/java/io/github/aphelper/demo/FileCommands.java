package io.github.aphelper.demo;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Arguments;
import io.github.aphelper.Progress;
import io.github.aphelper.Streams;
import io.github.aphelper.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.Security;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** The {@code files} group. */
@Component
public class FileCommands {
    private static final Path STANDARD_INPUT = Path.of("-");
    private static final int BUFFER = 1 << 16;
    private static final int COMPLETION_DEPTH = 3;

    /** The values of {@code files largest}. */
    public record Search(Path folder, int top, List<String> extensions) {
        boolean wants(Path file) {
            return extensions.isEmpty() || extensions.contains(StringUtils.getFilenameExtension(file.toString()));
        }
    }

    /** One row of its result. */
    public record SizedFile(long bytes, Path path) {}

    /** Goes on after a file that cannot be read, and then ends with 1, as sha256sum does. */
    public int checksum(List<Path> paths, String algorithm, Streams streams, Progress progress) {
        MessageDigest digest = digest(algorithm);
        int exitCode = 0;
        for (Path path : paths.isEmpty() ? List.of(STANDARD_INPUT) : paths) {
            try (InputStream in = path.equals(STANDARD_INPUT) ? streams.in() : Files.newInputStream(path)) {
                if (Files.isRegularFile(path)) {
                    progress.start(path.toString(), Files.size(path));
                }
                byte[] buffer = new byte[BUFFER];
                digest.reset();
                for (int count = in.read(buffer);
                        count >= 0 && !Thread.currentThread().isInterrupted();
                        count = in.read(buffer)) {
                    digest.update(buffer, 0, count);
                    progress.advance(count);
                }
                progress.finish();
                if (!Thread.currentThread().isInterrupted()) {
                    streams.out().println(HexFormat.of().formatHex(digest.digest()) + "  " + shown(path));
                }
            } catch (IOException failure) {
                if (!Thread.currentThread().isInterrupted()) {
                    streams.err().println("demo: " + shown(path) + ": " + reason(failure));
                }
                exitCode = 1;
            }
        }
        return exitCode;
    }

    public List<SizedFile> largest(Search search, Streams streams, Progress progress) throws IOException {
        Comparator<SizedFile> largestFirst =
                Comparator.comparingLong(SizedFile::bytes).reversed().thenComparing(SizedFile::path);
        TreeSet<SizedFile> largest = new TreeSet<>(largestFirst);
        progress.start("files seen:");
        // The dot makes the walk enter a folder that is a symbolic link.
        Files.walkFileTree(search.folder().resolve("."), new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException();
                }
                progress.advance(1);
                if (attributes.isRegularFile() && search.wants(file)) {
                    largest.add(new SizedFile(attributes.size(), file.normalize()));
                }
                if (largest.size() > search.top()) {
                    largest.pollLast();
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                streams.err().println("demo: " + shown(file) + ": " + reason(failure));
                return FileVisitResult.CONTINUE;
            }
        });
        return List.copyOf(largest);
    }

    public void tidy(Path folder, Streams streams) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path file : entries.sorted().toList()) {
                if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.size(file) == 0) {
                    Files.delete(file);
                    streams.out().println("deleted " + shown(file));
                }
            }
        }
    }

    /** Live candidates for {@code --algorithm}. */
    public Set<String> algorithms() {
        return new TreeSet<>(Security.getAlgorithms("MessageDigest"));
    }

    /** Live candidates for {@code --extension}: those that occur near the top of the folder typed so far. */
    public Map<String, String> extensions(Arguments soFar) throws IOException {
        Map<String, Integer> counts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(requireNonNull(soFar.get("folder", Path.class)), COMPLETION_DEPTH)) {
            files.filter(Files::isRegularFile)
                    .map(file -> StringUtils.getFilenameExtension(file.toString()))
                    .filter(StringUtils::hasText)
                    .forEach(extension -> counts.merge(extension, 1, Integer::sum));
        }
        Map<String, String> described = new TreeMap<>();
        counts.forEach((extension, count) -> described.put(extension, count + (count == 1 ? " file" : " files")));
        return described;
    }

    private MessageDigest digest(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException unknown) {
            throw new UsageException(
                    "unknown algorithm '" + algorithm + "' (choose from " + String.join(", ", algorithms()) + ")");
        }
    }

    /** A file's name may hold anything, and must not drive the terminal. */
    private static String shown(Path path) {
        return path.toString().replaceAll("\\p{Cc}", "?");
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        return failure instanceof AccessDeniedException ? "Permission denied" : String.valueOf(failure.getMessage());
    }
}
