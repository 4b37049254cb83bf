package io.github.aphelper.internal.entry.attach;

import io.github.aphelper.internal.terminal.StandardStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.net.ProtocolException;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.impl.AbstractTerminal;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jline.utils.NonBlocking;
import org.jline.utils.NonBlockingInputStream;
import org.jline.utils.NonBlockingReader;
import org.jspecify.annotations.Nullable;

/** A client's terminal, as JLine sees it. The line editor runs in the application, and the client only passes keys on. */
final class RemoteEditorTerminal extends AbstractTerminal {
    private final Outbox outbox;
    private final RemoteInput in;
    private final OutputStream out;
    private final PrintWriter writer;
    private final NonBlockingReader reader;
    private final Attributes attributes = new Attributes();
    private volatile Size size;

    RemoteEditorTerminal(Request request, Outbox outbox, RemoteInput in) throws IOException {
        super("attached", type(request), request.encoding(StandardStream.ERR), SignalHandler.SIG_IGN);
        this.outbox = outbox;
        this.in = in;
        boolean onOutput = !request.terminals().contains(StandardStream.ERR)
                && request.terminals().contains(StandardStream.OUT);
        this.out = outbox.stream(onOutput ? Frame.Type.OUT : Frame.Type.ERR);
        this.writer = new PrintWriter(new OutputStreamWriter(out, encoding));
        this.reader = NonBlocking.nonBlocking(name, new Keys(in), request.encoding(StandardStream.IN));
        this.size = new Size(request.columns(), request.rows());
        attributes.setLocalFlag(Attributes.LocalFlag.ICANON, true);
        attributes.setControlChar(Attributes.ControlChar.VEOF, 'D' & 0x1f);
        parseInfoCmp();
    }

    /**
     * Returns the client's TERM, or the dumb type if it is unusable. The name is validated, because JLine passes it to
     * {@code infocmp}.
     */
    private static String type(Request request) {
        String name = request.environment().getOrDefault("TERM", "");
        boolean shown = request.terminals().contains(StandardStream.ERR)
                || request.terminals().contains(StandardStream.OUT);
        return shown && name.matches("\\w[\\w.+-]{0,63}") ? name : TYPE_DUMB;
    }

    void signal(Frame frame) throws ProtocolException {
        if (frame.type() == Frame.Type.INTERRUPTED) {
            raise(Signal.INT);
        } else if (frame.number(0) > 0 && frame.number(1) > 0) {
            size = new Size(Request.terminalSize(frame.number(0)), Request.terminalSize(frame.number(1)));
            raise(frame.type() == Frame.Type.RESIZED ? Signal.WINCH : Signal.CONT);
        }
    }

    @Override
    public synchronized Attributes getAttributes() {
        return new Attributes(attributes);
    }

    @Override
    public synchronized void setAttributes(Attributes wanted) {
        boolean lines = wanted.getLocalFlag(Attributes.LocalFlag.ICANON);
        if (lines != attributes.getLocalFlag(Attributes.LocalFlag.ICANON)) {
            outbox.send(Frame.of(lines ? Frame.Type.RESTORE_TERMINAL : Frame.Type.PASS_KEYS));
        }
        attributes.copy(wanted);
    }

    @Override
    public Size getSize() {
        return new Size(size.getColumns(), size.getRows());
    }

    @Override
    public void setSize(Size wanted) {
        size = new Size(wanted.getColumns(), wanted.getRows());
    }

    @Override
    public NonBlockingReader reader() {
        return reader;
    }

    @Override
    public PrintWriter writer() {
        return writer;
    }

    @Override
    public InputStream input() {
        return in;
    }

    @Override
    public OutputStream output() {
        return out;
    }

    @Override
    public @Nullable TerminalProvider getProvider() {
        return null;
    }

    @Override
    public @Nullable SystemStream getSystemStream() {
        return null;
    }

    private static final class Keys extends NonBlockingInputStream {
        private final RemoteInput in;

        Keys(RemoteInput in) {
            this.in = in;
        }

        @Override
        public int read(long timeout, boolean peek) throws IOException {
            return !in.await(timeout) ? READ_EXPIRED : peek ? in.peek() : in.read();
        }
    }
}
