package io.github.aphelper.internal.entry.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the history file. The file is UTF-8. Its first line names the format, and each later line is one
 * entry, with {@code \\}, {@code \n} and {@code \r} escaped.
 *
 * <p>Several shells can share the file: each one locks it for every access, and appends an entry as soon as it is
 * typed.
 */
public final class HistoryFile {
    private static final String HEADER = "#aphelper history 1";

    private final Path path;

    public HistoryFile(Path path) {
        this.path = path;
    }

    public static Path standardPath(String prog, Path stateDirectory) {
        return stateDirectory
                .resolve(prog.replaceAll("^\\.|^$|[^\\p{L}\\p{N}._-]", "_"))
                .resolve("history");
    }

    /**
     * Returns the newest {@code size} entries. If the file holds more than twice as many, the older ones are deleted.
     */
    public List<String> load(int size) throws IOException {
        try (FileChannel file = open()) {
            String text = new String(Channels.newInputStream(file).readAllBytes(), UTF_8);
            List<String> lines = text.lines()
                    .filter(line -> !line.equals(HEADER) && !line.isEmpty())
                    .toList();
            List<String> kept = lines.subList(Math.max(0, lines.size() - size), lines.size());
            if (lines.size() > 2L * size) {
                write(file.position(0), HEADER + "\n" + String.join("\n", kept) + "\n");
                file.truncate(file.position());
            }
            return kept.stream().map(HistoryFile::decode).toList();
        }
    }

    public void append(String entry) throws IOException {
        try (FileChannel file = open()) {
            ByteBuffer last = ByteBuffer.allocate(1);
            String lead = file.size() == 0
                    ? HEADER + "\n"
                    : file.read(last, file.size() - 1) == 1 && last.get(0) == '\n' ? "" : "\n";
            write(
                    file.position(file.size()),
                    lead + entry.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r") + "\n");
        }
    }

    /** Opens and locks the file, and makes it readable only by its owner. Closing the channel releases the lock. */
    private FileChannel open() throws IOException {
        Path folder = requireNonNullElse(path.toAbsolutePath().getParent(), path);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder, permissions("rwx------"));
        }
        Set<OpenOption> options = Set.of(StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        FileChannel file = FileChannel.open(path, options, permissions("rw-------"));
        try {
            if (isPosix() && Files.isRegularFile(path)) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
            } else if (file.size() == 0) {
                allowOnlyOwner(Files.getFileAttributeView(path, AclFileAttributeView.class));
            }
            file.lock();
            return file;
        } catch (IOException failure) {
            file.close();
            throw failure;
        }
    }

    /**
     * Restricts the file on Windows. When the process is elevated, the owner is the Administrators group, so the list
     * names the user too.
     */
    private void allowOnlyOwner(@Nullable AclFileAttributeView view) throws IOException {
        if (view == null) {
            return;
        }
        Set<UserPrincipal> allowed = new LinkedHashSet<>(List.of(view.getOwner()));
        try {
            allowed.add(path.getFileSystem()
                    .getUserPrincipalLookupService()
                    .lookupPrincipalByName(System.getProperty("user.name")));
        } catch (IOException unknown) {
            LogFactory.getLog(HistoryFile.class).debug("Cannot look up the user", unknown);
        }
        view.setAcl(allowed.stream()
                .map(user -> AclEntry.newBuilder()
                        .setType(AclEntryType.ALLOW)
                        .setPrincipal(user)
                        .setPermissions(AclEntryPermission.values())
                        .build())
                .toList());
    }

    private FileAttribute<?>[] permissions(String bits) {
        return isPosix()
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(bits))}
                : new FileAttribute<?>[0];
    }

    private boolean isPosix() {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private static void write(FileChannel file, String text) throws IOException {
        Channels.newOutputStream(file).write(text.getBytes(UTF_8));
    }

    private static String decode(String line) {
        return Pattern.compile("\\\\([\\\\nr])").matcher(line).replaceAll(escape -> switch (escape.group(1)) {
            case "n" -> "\n";
            case "r" -> "\r";
            default -> "\\\\";
        });
    }
}
