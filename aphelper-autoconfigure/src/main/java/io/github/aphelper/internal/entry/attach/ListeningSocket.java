package io.github.aphelper.internal.entry.attach;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;

/**
 * A bound socket. When two processes start at once, the one that locks the file beside the socket gets it. That file
 * holds the owner's process id.
 */
final class ListeningSocket implements Closeable {
    private final PrivateSocket socket;
    private final FileChannel lock;
    private final ServerSocketChannel channel;

    private ListeningSocket(PrivateSocket socket, FileChannel lock, ServerSocketChannel channel) {
        this.socket = socket;
        this.lock = lock;
        this.channel = channel;
    }

    /** Binds the socket. It replaces a stale socket file, but never one that a process listens on. */
    static ListeningSocket open(PrivateSocket socket) throws AttachException {
        socket.prepareDirectory();
        try {
            if (socket.isLive()) {
                throw socket.taken("another process listens on it");
            }
            FileChannel lock =
                    FileChannel.open(socket.sibling(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                return new ListeningSocket(socket, lock, bind(socket, lock));
            } catch (IOException failure) {
                lock.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw socket.explain(failure);
        }
    }

    private static ServerSocketChannel bind(PrivateSocket socket, FileChannel lock) throws IOException {
        try {
            if (lock.tryLock() == null) {
                throw socket.taken("another process listens on it");
            }
        } catch (OverlappingFileLockException held) {
            throw socket.taken("another context in this process listens on it");
        }
        if (Files.exists(socket.path(), LinkOption.NOFOLLOW_LINKS)
                && !Files.readAttributes(socket.path(), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                        .isOther()) {
            throw socket.fault("a file of that name is in the way");
        }
        lock.truncate(0)
                .write(UTF_8.encode(String.valueOf(ProcessHandle.current().pid())));
        Files.deleteIfExists(socket.path());
        ServerSocketChannel channel = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try {
            return channel.bind(UnixDomainSocketAddress.of(socket.path()), AttachServer.MAX_CALLS);
        } catch (IOException failure) {
            channel.close();
            throw failure;
        }
    }

    SocketChannel accept() throws IOException {
        return channel.accept();
    }

    @Override
    public void close() throws IOException {
        try (lock;
                channel) {
            Files.deleteIfExists(socket.path());
        }
    }
}
