package io.github.aphelper.internal.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a text from its first bytes. */
public final class Encodings {
    private Encodings() {}

    /** The encoding that a byte-order mark names, or null if the bytes start with none. */
    static @Nullable Charset byMark(ByteBuffer start) {
        int first = start.limit() >= 2 ? start.getChar(0) : -1;
        int second = start.limit() >= 4 ? start.getChar(2) : -1;
        if (first == 0xEFBB && start.limit() >= 3 && start.get(2) == (byte) 0xBF) {
            return UTF_8;
        }
        return first == 0xFFFE || first == 0xFEFF || (first == 0 && second == 0xFEFF) ? ofSource(start) : null;
    }

    /**
     * Detects the encoding of a definition, a script or a similar file. Such a file starts with a byte-order mark or an
     * ASCII character, so zero bytes show UTF-16 and UTF-32 even without the mark.
     */
    static Charset ofSource(ByteBuffer start) {
        int first = start.limit() >= 2 ? start.getChar(0) : -1;
        int second = start.limit() >= 4 ? start.getChar(2) : -1;
        if (first == 0) {
            return Charset.forName("UTF-32BE");
        } else if (first == 0xFFFE || (first & 0xFF) == 0) {
            return second == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return first == 0xFEFF || first >> 8 == 0 ? StandardCharsets.UTF_16BE : UTF_8;
    }

    /**
     * The text of a properties file. Like the JDK's resource bundles, this falls back on ISO-8859-1 if the bytes are not valid UTF-8.
     *
     * @throws CharacterCodingException if the first bytes name an encoding that the rest is not in
     */
    public static String decodeProperties(byte[] bytes) throws CharacterCodingException {
        Charset charset = ofSource(ByteBuffer.wrap(bytes));
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException garbled) {
            if (!charset.equals(UTF_8) || byMark(ByteBuffer.wrap(bytes)) != null) {
                throw garbled;
            }
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }

    /** Replaces each unpaired surrogate, which no encoding can write, with U+FFFD. */
    public static String wellFormed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                int[] points = text.codePoints()
                        .map(point -> Character.getType(point) == Character.SURROGATE ? 0xFFFD : point)
                        .toArray();
                return new String(points, 0, points.length);
            }
        }
        return text;
    }
}
