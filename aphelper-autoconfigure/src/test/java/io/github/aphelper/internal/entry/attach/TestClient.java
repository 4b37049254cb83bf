package io.github.aphelper.internal.entry.attach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.CliTester;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CtrlC;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The real client, on streams in memory. */
public final class TestClient {
    private TestClient() {}

    public static CliTester.Result run(PrivateSocket socket, String... words) {
        return run(socket, InputStream.nullInputStream(), Map.of(), Path.of(""), List.of(words));
    }

    public static CliTester.Result run(
            PrivateSocket socket, InputStream in, Map<String, String> environment, Path directory, List<String> words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Caller piped = Caller.piped(in, out, err, environment::get);
        Caller caller = new Caller(in, piped.out(), piped.err(), piped.terminal(), environment::get, directory);
        int code = new AttachClient("cli", caller, environment, new CtrlC(null)).attach(socket, words);
        return new CliTester.Result(code, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** A call that has started, and of which nothing more is read. */
    public static SocketChannel begin(PrivateSocket socket, String... words) throws IOException {
        SocketChannel channel = socket.connect();
        request(words).toFrame().writeTo(channel);
        assertThat(next(channel).type()).isEqualTo(Frame.Type.STARTED);
        return channel;
    }

    public static Frame next(SocketChannel channel) throws IOException {
        return Frame.read(Channels.newInputStream(channel));
    }

    static Request request(String... words) {
        return new Request(
                Request.Kind.RUN,
                List.of(words),
                Map.of("A", "b"),
                Path.of("/"),
                "",
                "",
                Set.of(StandardStream.OUT),
                List.of(UTF_8, UTF_8, UTF_8),
                80,
                24,
                -1);
    }
}
