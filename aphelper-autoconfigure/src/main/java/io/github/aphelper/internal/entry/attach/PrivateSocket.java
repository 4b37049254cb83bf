package io.github.aphelper.internal.entry.attach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.text.FileErrors;
import io.github.aphelper.internal.terminal.Platform;
import java.io.IOException;
import java.net.SocketException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Set;
import java.util.function.Function;
import jdk.net.ExtendedSocketOptions;
import org.jspecify.annotations.Nullable;

/** The path of a socket that only its owner can reach. Both ends check the directory, and who is at the other end. */
public record PrivateSocket(Path path) {
    /** The longest socket path that both Linux and macOS accept. */
    private static final int MAX_PATH_BYTES = 102;

    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");

    /**
     * Returns a socket in the user's runtime directory, or else in the state directory. If the user has neither, the
     * path is relative, and any use of the socket fails.
     */
    public static PrivateSocket named(String name, Function<String, @Nullable String> environment) {
        String runtime = environment.apply("XDG_RUNTIME_DIR");
        Path base = runtime != null && Path.of(runtime).isAbsolute()
                ? Path.of(runtime)
                : Platform.current().stateDirectory(environment).orElse(Path.of(""));
        return new PrivateSocket(base.resolve("aphelper").resolve(name + ".sock"));
    }

    /** A file beside the socket, such as its lock. */
    public Path sibling(String extension) {
        return path.resolveSibling(path.getFileName() + extension);
    }

    /** Creates the directory if it is missing. The mode of one that exists is never changed. */
    public void prepareDirectory() throws AttachException {
        checkPath();
        try {
            if (!Files.isDirectory(directory())) {
                Files.createDirectories(directory(), PosixFilePermissions.asFileAttribute(OWNER_ONLY));
            }
            checkDirectory();
        } catch (IOException failure) {
            throw explain(failure);
        }
    }

    SocketChannel connect() throws AttachException {
        checkPath();
        try {
            checkDirectory();
            SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(path));
            try {
                if (!isOwner(peer(channel))) {
                    throw fault("another user listens on it");
                }
                return channel;
            } catch (IOException | RuntimeException failure) {
                channel.close();
                throw failure;
            }
        } catch (NoSuchFileException | SocketException nobody) {
            throw new AttachException(AttachException.Kind.NOBODY_LISTENS, "no application is listening on " + path);
        } catch (IOException failure) {
            throw explain(failure);
        }
    }

    /** Returns whether a process listens. It throws if it cannot find out, as when the directory has the wrong mode. */
    public boolean isLive() throws AttachException {
        try (SocketChannel probe = connect()) {
            return probe.isConnected();
        } catch (IOException failure) {
            if (explain(failure).kind() != AttachException.Kind.NOBODY_LISTENS) {
                throw explain(failure);
            }
            return false;
        }
    }

    static UserPrincipal peer(SocketChannel channel) throws IOException {
        return channel.getOption(ExtendedSocketOptions.SO_PEERCRED).user();
    }

    /**
     * Returns whether the user owns this process. On Linux it compares numeric ids, because a container's user may have
     * no name.
     */
    static boolean isOwner(UserPrincipal user) throws IOException {
        Path self = Path.of("/proc/self");
        return user.equals(
                Files.exists(self)
                        ? Files.getOwner(self)
                        : self.getFileSystem()
                                .getUserPrincipalLookupService()
                                .lookupPrincipalByName(System.getProperty("user.name")));
    }

    AttachException fault(String reason) {
        return new AttachException("cannot use the socket " + path + ": " + reason);
    }

    AttachException taken(String reason) {
        return new AttachException(
                AttachException.Kind.TAKEN, String.valueOf(fault(reason).getMessage()));
    }

    AttachException explain(IOException failure) {
        return failure instanceof AttachException own ? own : fault(FileErrors.reason(failure));
    }

    private Path directory() {
        return requireNonNullElse(path.getParent(), path);
    }

    private void checkPath() throws AttachException {
        if (!path.isAbsolute()) {
            throw new AttachException(Platform.NO_STATE_DIRECTORY);
        } else if (!path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            throw fault("this system cannot tell who is at the other end");
        } else if (path.toString().getBytes(UTF_8).length > MAX_PATH_BYTES) {
            throw fault("its path is longer than " + MAX_PATH_BYTES + " bytes");
        }
    }

    private void checkDirectory() throws IOException {
        PosixFileAttributes found = Files.readAttributes(directory(), PosixFileAttributes.class);
        if (!isOwner(found.owner())) {
            throw fault("its directory belongs to " + found.owner().getName());
        } else if (!found.permissions().equals(OWNER_ONLY)) {
            throw fault("its directory has the mode " + PosixFilePermissions.toString(found.permissions())
                    + ", and needs 700");
        }
    }
}
