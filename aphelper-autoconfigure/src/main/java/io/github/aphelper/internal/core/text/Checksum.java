package io.github.aphelper.internal.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.zip.CRC32;

/** Shortens a text to eight hexadecimal digits, for file names. {@code client.pl} computes the same. */
public final class Checksum {
    private Checksum() {}

    /** Eight hexadecimal digits that stand for a text. */
    public static String of(String text) {
        CRC32 sum = new CRC32();
        sum.update(text.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
