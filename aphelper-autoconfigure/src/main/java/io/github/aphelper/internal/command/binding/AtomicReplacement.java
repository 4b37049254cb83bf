package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.text.FileErrors;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.Signals;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * Writes a file under a temporary name beside it, and renames it when the command has succeeded. Readers see the old file or the
 * new one, and never a part. The temporary file is deleted after a failure, and also if the JVM ends first, as it does on Ctrl-C.
 */
final class AtomicReplacement {
    private static final int MAX_LINKS = 40;

    private final Path target;
    private final Path named;
    private final Path temporary;
    private final Thread cleanUp;

    /** {@code named} is the path as the user gave it, for messages. {@code onExit} runs if the JVM ends before the command. */
    AtomicReplacement(Path target, Path named, Runnable onExit) {
        this.cleanUp = new Thread(
                () -> {
                    if (delete()) {
                        onExit.run();
                    }
                },
                "aphelper-atomic-file");
        this.target = target;
        this.named = named;
        this.temporary = target.resolveSibling(".aphelper-" + UUID.randomUUID() + ".tmp");
    }

    /**
     * The file that a path leads to through its symbolic links, which need not exist yet. Null for what cannot be replaced: a pipe,
     * a device, or an open descriptor such as {@code /dev/stdout}.
     */
    static @Nullable Path targetOf(Path path) throws IOException {
        if ((Files.exists(path) && !Files.isRegularFile(path)) || isWindowsDevice(path)) {
            return null;
        }
        Path target = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new FileSystemLoopException(path.toString());
            } else if (requireNonNull(target.getParent()).toRealPath().startsWith("/proc")) {
                return null;
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        // On macOS, a descriptor in this folder is not a link.
        return target.normalize().startsWith("/dev/fd") ? null : target;
    }

    /** Java finds no file for a device such as {@code NUL}, although it can be opened. */
    private static boolean isWindowsDevice(Path path) {
        return Platform.isWindows()
                && path.toString().matches("(?i)(.*\\\\)?(nul|con|conout\\$|aux|prn|com\\d|lpt\\d)|\\\\\\\\\\.\\\\.*");
    }

    synchronized OutputStream open() throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(named.toString());
        }
        try {
            Runtime.getRuntime().addShutdownHook(cleanUp);
        } catch (IllegalStateException shuttingDown) {
            throw new InterruptedIOException("the program is ending");
        }
        try {
            PosixFileAttributeView old =
                    exists ? Files.getFileAttributeView(target, PosixFileAttributeView.class) : null;
            if (old == null) {
                return Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
            }
            // Nobody else can open the file before it has the old one's permissions.
            Files.createFile(
                    temporary, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            return Files.newOutputStream(temporary);
        } catch (FileSystemException failure) {
            throw new FileSystemException(
                    named.toString(),
                    null,
                    !exists
                            ? FileErrors.reason(failure)
                            : "cannot create a temporary file in " + target.getParent() + ": "
                                    + FileErrors.reason(failure)
                                    + "; this output is replaced as a whole, so choose a folder that can be written");
        }
    }

    synchronized void commit() throws IOException {
        try (FileChannel written = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            written.force(true);
        }
        if (Files.exists(target)) {
            copyAccessRights();
        }
        try {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException failure) {
            throw new FileSystemException(
                    named.toString(),
                    null,
                    "cannot replace the file, which is unchanged: " + FileErrors.reason(failure)
                            + (Platform.isWindows()
                                    ? "; close the program that has it open"
                                    : "; if it is mounted by itself, mount its folder instead"));
        }
    }

    void discard() {
        delete();
        if (!Signals.isShuttingDown()) {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        }
    }

    private void copyAccessRights() throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        AclFileAttributeView acl = Files.getFileAttributeView(temporary, AclFileAttributeView.class);
        if (posix != null) {
            PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
            try {
                posix.setGroup(old.group());
                posix.setOwner(old.owner());
            } catch (FileSystemException onlyRootMay) {
                LogFactory.getLog(AtomicReplacement.class).debug("Cannot keep the owner of " + target, onlyRootMay);
            }
            posix.setPermissions(old.permissions());
        } else if (acl != null) {
            acl.setAcl(Files.getFileAttributeView(target, AclFileAttributeView.class)
                    .getAcl());
        }
    }

    /** Returns whether there was a temporary file. */
    private synchronized boolean delete() {
        try {
            return Files.deleteIfExists(temporary);
        } catch (IOException failure) {
            LogFactory.getLog(AtomicReplacement.class)
                    .warn("Cannot delete " + temporary + ": " + FileErrors.reason(failure));
            return true;
        }
    }
}
