package io.github.aphelper.internal.entry.attach;

import io.github.aphelper.internal.terminal.DaemonThreads;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;

/** Stands in for an application while the launcher records which classes its client loads. */
public final class CdsTrainingServer {
    private CdsTrainingServer() {}

    public static void answerOnce(PrivateSocket socket) throws AttachException {
        ListeningSocket listening = ListeningSocket.open(socket);
        DaemonThreads.start("aphelper-cds-training", () -> {
            try (listening;
                    SocketChannel channel = listening.accept()) {
                InputStream frames = Channels.newInputStream(channel);
                Frame.read(frames);
                Frame.of(Frame.Type.STARTED, Request.VERSION, 1).writeTo(channel);
                Frame.of(Frame.Type.READ).writeTo(channel);
                Frame.read(frames);
                Frame.of(Frame.Type.OUT).writeTo(channel);
                Frame.of(Frame.Type.EXIT, 0).writeTo(channel);
                Frame.read(frames);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
    }
}
