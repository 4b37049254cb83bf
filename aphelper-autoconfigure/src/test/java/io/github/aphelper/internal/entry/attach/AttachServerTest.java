package io.github.aphelper.internal.entry.attach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.github.aphelper.CliTester;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.WayIn;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The socket and the protocol, with clients that misbehave. */
@Timeout(60)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "attaching needs Unix")
class AttachServerTest implements CallHandler {
    private static final CliTester.Result FINE = new CliTester.Result(7, "fine\n", "");

    @TempDir
    Path folder;

    private final CompletableFuture<Throwable> failedRead = new CompletableFuture<>();
    private PrivateSocket socket;
    private AttachServer server;

    @BeforeEach
    void listen() throws IOException {
        socket = new PrivateSocket(folder.resolve("run/s"));
        server = AttachServer.open(socket, this);
    }

    @AfterEach
    void close() {
        server.close(Duration.ZERO);
    }

    @Override
    public String refusal(Request request) {
        return null;
    }

    @Override
    public WayIn wayIn() {
        return WayIn.ATTACH;
    }

    @Override
    public String programName() {
        return "cli";
    }

    @Override
    public String show(List<String> words) {
        return String.join(" ", words);
    }

    @Override
    public Ending run(Call call) {
        return Ending.of(answer(call));
    }

    private int answer(Call call) {
        try {
            while (call.words().contains("flood") && !call.caller().out().hasFailed()) {
                call.caller().out().print("y".repeat(1000));
            }
            if (call.words().contains("ready")) {
                long count = 0;
                while (call.caller().in().available() > 0) {
                    count += call.caller().in().read(new byte[Frame.MAX_PAYLOAD]);
                }
                call.caller().out().println(count);
                return 0;
            }
            call.caller().in().transferTo(call.caller().out());
        } catch (IOException failure) {
            failedRead.complete(failure);
        }
        call.caller().out().println("fine");
        return 7;
    }

    @Test
    void aRequestSurvivesItsFrame() throws IOException {
        Request request = TestClient.request("", "gr\u00f6\u00dfe", "a\0b");
        assertThat(Request.of(
                        Frame.read(new ByteArrayInputStream(request.toFrame().bytes()))))
                .isEqualTo(request);
    }

    @Test
    void nobodyListeningNamesTheSocket() {
        server.close(Duration.ZERO);
        assertThat(socket.path()).doesNotExist();
        assertThat(TestClient.run(socket)).isEqualTo(failure("no application is listening on " + socket.path()));
    }

    @Test
    void aLeftoverIsReplacedButNotALiveSocketOrAFile() throws IOException {
        assertThatThrownBy(() -> AttachServer.open(socket, this)).hasMessageEndingWith("another process listens on it");
        assertThat(TestClient.run(socket)).isEqualTo(FINE);
        server.close(Duration.ZERO);
        Files.writeString(socket.path(), "mine");
        assertThatThrownBy(() -> AttachServer.open(socket, this)).hasMessageEndingWith("is in the way");
        assertThat(socket.path()).hasContent("mine");
        Files.delete(socket.path());
        ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                .bind(UnixDomainSocketAddress.of(socket.path()))
                .close();
        assertThat(TestClient.run(socket).err()).contains("no application is listening");
        server = AttachServer.open(socket, this);
        assertThat(TestClient.run(socket)).isEqualTo(FINE);
    }

    @Test
    void bothEndsRefuseADirectoryThatOthersCanEnter() throws IOException {
        Files.setPosixFilePermissions(socket.path().getParent(), PosixFilePermissions.fromString("rwx--x---"));
        String fault =
                "cannot use the socket " + socket.path() + ": its directory has the mode rwx--x---, and needs 700";
        assertThat(TestClient.run(socket)).isEqualTo(failure(fault));
        assertThatThrownBy(() -> AttachServer.open(socket, this)).hasMessage(fault);
    }

    @Test
    void anotherUserIsNotTheOwner() throws IOException {
        assertThat(PrivateSocket.isOwner(Files.getOwner(folder))).isTrue();
        assertThat(PrivateSocket.isOwner(
                        folder.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody")))
                .isFalse();
    }

    @Test
    void aPathThatIsTooLongIsOneLine() {
        PrivateSocket far = new PrivateSocket(folder.resolve("x".repeat(100)));
        assertThat(TestClient.run(far))
                .isEqualTo(failure("cannot use the socket " + far.path() + ": its path is longer than 102 bytes"));
    }

    @ParameterizedTest
    @CsvSource({
        "00 00000004 00000001, 'version 2 of the protocol, and this client version 1'",
        "00 00000004 00000002, malformed",
        "00 00000000, too short",
        "00 7fffffff, longer than 1048576 bytes",
        "00 ffffffff, longer than 1048576 bytes",
        "03 00000000, not a request",
        "47 45542f2f, unknown type 71"
    })
    void aBadFirstFrameIsRefused(String hex, String reason) throws IOException {
        try (SocketChannel channel = socket.connect()) {
            channel.write(ByteBuffer.wrap(HexFormat.of().parseHex(hex.replace(" ", ""))));
            assertThat(new String(TestClient.next(channel).payload(), UTF_8)).contains(reason);
        }
        assertThat(TestClient.run(socket)).isEqualTo(FINE);
    }

    @Test
    void aSilentClientIsDropped() throws IOException {
        try (SocketChannel channel = socket.connect()) {
            assertThat(TestClient.next(channel)).isNull();
        }
    }

    @Test
    void clientsThatDoNotReadHoldOnlyTheirOwnSlots() throws IOException {
        List<SocketChannel> stalled = new ArrayList<>();
        while (stalled.size() < AttachServer.MAX_CALLS) {
            stalled.add(TestClient.begin(socket, "flood"));
        }
        assertThat(TestClient.run(socket).err()).endsWith("refuses the call: it has 64 calls already\n");
        stalled.remove(0).close();
        await().untilAsserted(() -> assertThat(TestClient.run(socket)).isEqualTo(FINE));
        stalled.forEach(AttachServer::hangUp);
    }

    @Test
    void inputIsAskedForAheadOnlyOnceMuchOfItWasRead() throws IOException {
        try (SocketChannel channel = TestClient.begin(socket)) {
            for (int frame = 0; frame < 16; frame++) {
                assertThat(questionsUntilEchoOf(channel, frame == 0 ? 0 : Frame.MAX_PAYLOAD))
                        .isEqualTo(1);
                new Frame(Frame.Type.INPUT, new byte[Frame.MAX_PAYLOAD]).writeTo(channel);
            }
            assertThat(questionsUntilEchoOf(channel, Frame.MAX_PAYLOAD)).isEqualTo(1);
            new Frame(Frame.Type.INPUT, new byte[10]).writeTo(channel);
            assertThat(questionsUntilEchoOf(channel, 10)).isEqualTo(4);
        }
    }

    /** GZIPInputStream, for one, takes 0 available bytes for the end. */
    @Test
    void bytesAreAvailableUpToTheEndOfAFile() {
        InputStream file = new ByteArrayInputStream(new byte[20_000_000]);
        assertThat(TestClient.run(socket, file, Map.of(), folder, List.of("ready"))
                        .out())
                .isEqualTo("20000000\n");
    }

    /** Reads on until so many bytes and at least one question have come. */
    private static int questionsUntilEchoOf(SocketChannel channel, int bytes) throws IOException {
        int questions = 0;
        for (int left = bytes; left > 0 || questions == 0; ) {
            Frame frame = TestClient.next(channel);
            left -= frame.payload().length;
            questions += frame.type() == Frame.Type.OUT ? 0 : 1;
        }
        return questions;
    }

    @Test
    void joinedOutputKeepsItsOrderAcrossStreams() throws IOException {
        Outbox outbox = new Outbox();
        for (String text : List.of("a", "b", "!", "c")) {
            outbox.stream(text.equals("!") ? Frame.Type.ERR : Frame.Type.OUT).write(text.getBytes(UTF_8));
        }
        outbox.close();
        PrivateSocket other = new PrivateSocket(folder.resolve("run/other"));
        try (ListeningSocket listening = ListeningSocket.open(other);
                SocketChannel client = other.connect();
                SocketChannel accepted = listening.accept()) {
            outbox.drainTo(accepted);
            assertThat(List.of(TestClient.next(client), TestClient.next(client), TestClient.next(client)))
                    .map(frame -> frame.type() + " " + new String(frame.payload(), UTF_8))
                    .containsExactly("OUT ab", "ERR !", "OUT c");
        }
    }

    @Test
    void aLostClientIsNoEndOfInput() throws Exception {
        try (SocketChannel channel = TestClient.begin(socket)) {
            assertThat(TestClient.next(channel).type()).isEqualTo(Frame.Type.READ);
        }
        assertThat(failedRead.get()).isInstanceOf(IOException.class);
    }

    @Test
    void inputThatCannotBeReadIsNoEndOfInputEither() throws Exception {
        InputStream closed = InputStream.nullInputStream();
        closed.close();
        assertThat(TestClient.run(socket, closed, Map.of(), folder, List.of()).err())
                .startsWith("cli: error: cannot read standard input");
        assertThat(failedRead.get()).isInstanceOf(IOException.class);
    }

    @Test
    void theCallerSaysThatTheApplicationEndedFirst() throws IOException {
        try (PipedOutputStream open = new PipedOutputStream();
                InputStream in = new PipedInputStream(open) {
                    @Override
                    public synchronized int read() throws IOException {
                        server.close(Duration.ZERO);
                        return super.read();
                    }
                }) {
            assertThat(TestClient.run(socket, in, Map.of(), folder, List.of()))
                    .isEqualTo(
                            failure(
                                    "the application on " + socket.path()
                                            + " ended before the command did; the command may have done a part of its work, and is not run again"));
        }
    }

    private static CliTester.Result failure(String message) {
        return new CliTester.Result(1, "", "cli: error: " + message + "\n");
    }
}
