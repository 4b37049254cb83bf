package io.github.aphelper.internal.entry.attach;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.internal.terminal.FileId;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.ByteArrayOutputStream;
import java.net.ProtocolException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The first frame of a call: a line, and all that the application has to know of the caller.
 *
 * @param javaHome the JDK that would run the line if the application does not
 * @param inputFile the {@link FileId} of the file that standard input is redirected from, or an empty text
 * @param terminals the streams that lead to a terminal
 * @param encodings one for each standard stream
 * @param umask -1 if it is unknown
 */
public record Request(
        Kind kind,
        List<String> words,
        Map<String, String> environment,
        Path directory,
        String javaHome,
        String inputFile,
        Set<StandardStream> terminals,
        List<Charset> encodings,
        int columns,
        int rows,
        int umask) {
    static final int VERSION = 2;

    /** Whether the line is to be run. */
    public enum Kind {
        RUN,
        /** Only asks whether the line would be refused. */
        PROBE,
        /** Asks for the last lines that were refused. */
        REFUSALS
    }

    Charset encoding(StandardStream stream) {
        return encodings.get(stream.descriptor());
    }

    /** Encodes the request as six numbers, of which the first is the version, followed by four lists of strings. */
    public Frame toFrame() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int bits = 0;
        for (StandardStream stream : terminals) {
            bits |= 1 << stream.descriptor();
        }
        out.writeBytes(Frame.numbers(VERSION, List.of(Kind.values()).indexOf(kind), bits, columns, rows, umask));
        List<String> variables = new ArrayList<>();
        environment.forEach((name, value) -> variables.addAll(List.of(name, value)));
        List<String> charsets = encodings.stream().map(Charset::name).toList();
        for (List<String> texts :
                List.of(words, variables, List.of(directory.toString(), javaHome, inputFile), charsets)) {
            out.writeBytes(Frame.numbers(texts.size()));
            for (String text : texts) {
                byte[] encoded = text.getBytes(UTF_8);
                out.writeBytes(Frame.numbers(encoded.length));
                out.writeBytes(encoded);
            }
        }
        return new Frame(Frame.Type.REQUEST, out.toByteArray());
    }

    public static Request of(Frame frame) throws ProtocolException {
        if (frame.type() != Frame.Type.REQUEST) {
            throw new ProtocolException("the first frame is not a request");
        } else if (frame.number(0) != VERSION) {
            throw new ProtocolException(otherVersions(VERSION, frame.number(0)));
        }
        try {
            return read(ByteBuffer.wrap(frame.payload()).position(Integer.BYTES));
        } catch (InvalidPathException unnamable) {
            throw new ProtocolException("the application's locale cannot name the working directory");
        } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException malformed) {
            throw new ProtocolException("the request is malformed");
        }
    }

    static String otherVersions(int application, int client) {
        return "the application speaks version " + application + " of the protocol, and this client version " + client
                + "; attach with the jar that it runs";
    }

    private static Request read(ByteBuffer in) {
        Kind kind = Kind.values()[in.getInt()];
        int bits = in.getInt();
        int columns = terminalSize(in.getInt());
        int rows = terminalSize(in.getInt());
        int umask = in.getInt();
        List<String> words = texts(in);
        List<String> variables = texts(in);
        Map<String, String> environment = new HashMap<>();
        for (int i = 0; i < variables.size(); i += 2) {
            environment.put(variables.get(i), variables.get(i + 1));
        }
        List<String> places = texts(in);
        List<Charset> encodings = texts(in).stream().map(Charset::forName).toList();
        if (encodings.size() != StandardStream.values().length
                || !encodings.stream().allMatch(Charset::canEncode)) {
            throw new IllegalArgumentException("no encoding for each stream");
        }
        Set<StandardStream> terminals = EnumSet.allOf(StandardStream.class);
        terminals.removeIf(stream -> (bits >> stream.descriptor() & 1) == 0);
        return new Request(
                kind,
                words,
                environment,
                Path.of(places.get(0)),
                places.get(1),
                places.get(2),
                terminals,
                encodings,
                columns,
                rows,
                umask);
    }

    /** Clamps a client's number of columns or rows to the range that a terminal can have. */
    static int terminalSize(int claimed) {
        return Math.max(0, Math.min(claimed, Short.MAX_VALUE));
    }

    private static List<String> texts(ByteBuffer in) {
        List<String> texts = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            int length = in.getInt();
            texts.add(new String(in.array(), in.arrayOffset() + in.position(), length, UTF_8));
            in.position(in.position() + length);
        }
        return texts;
    }
}
