package io.github.aphelper.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.entry.attach.Frame;
import io.github.aphelper.internal.entry.attach.Request;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Jazzer's target for the socket: any bytes are frames or are refused, and a request that is read can be written again. */
public final class FuzzFrames {
    private FuzzFrames() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        InputStream in = new ByteArrayInputStream(bytes);
        try {
            for (Frame frame = Frame.read(in); frame != null; frame = Frame.read(in)) {
                if (frame.type() == Frame.Type.REQUEST) {
                    check(frame);
                }
            }
        } catch (ProtocolException | EOFException refused) {
            // Random bytes seldom get past a frame's length, so they are also tried as the payload itself.
            check(new Frame(Frame.Type.REQUEST, bytes));
        }
    }

    private static void check(Frame frame) throws IOException {
        Request request;
        try {
            request = Request.of(frame);
        } catch (ProtocolException refused) {
            return;
        }
        if (!Request.of(request.toFrame()).equals(request)) {
            throw new IllegalStateException("a request changes on its way: " + request);
        }
    }

    /** Writes a request to the given file, for the fuzzer to start from. */
    public static void main(String[] args) throws IOException {
        Request request = new Request(
                Request.Kind.RUN,
                List.of("a", "-b"),
                Map.of("C", "d"),
                Path.of("/e"),
                "/f",
                "",
                Set.of(),
                List.of(UTF_8, UTF_8, UTF_8),
                80,
                24,
                -1);
        Files.write(Path.of(args[0]), request.toFrame().payload());
    }
}
