package io.github.aphelper.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps non-ASCII text intact under the C locale, as in cron jobs and most containers. There the JVM decodes everything
 * as ASCII, although the bytes are nearly always UTF-8.
 */
public final class NativeText {
    private static final char LOST = '\uFFFD';

    private NativeText() {}

    /** Before Java 25 no property names the encoding of standard input. It is the locale's, as for the output. */
    static Charset charset(StandardStream stream) {
        boolean ownInput = stream == StandardStream.IN && System.getProperty("stdin.encoding") != null;
        return charset(ownInput ? "stdin" : stream == StandardStream.ERR ? "stderr" : "stdout");
    }

    static Charset charset(String prefix) {
        String name = System.getProperty(
                prefix + ".encoding",
                System.getProperty("sun." + prefix + ".encoding", System.getProperty("native.encoding")));
        try {
            Charset charset = Charset.forName(name);
            return charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            return UTF_8;
        }
    }

    /**
     * Returns the arguments. On Linux, it reads the raw bytes of any that the JVM could not decode, and decodes them
     * again.
     */
    public static List<String> arguments(String[] args) {
        List<String> words = new ArrayList<>(List.of(args));
        if (String.join("", args).indexOf(LOST) >= 0) {
            List<String> raw = entries("cmdline");
            int skipped = raw.size() - args.length;
            for (int i = 0; skipped >= 0 && i < args.length; i++) {
                if (isGarbled(args[i], raw.get(skipped + i))) {
                    words.set(i, raw.get(skipped + i));
                }
            }
        }
        return words;
    }

    /** Returns the arguments that the process was started with, as the system knows them. Windows does not tell. */
    public static List<String> processArguments() {
        List<String> raw = entries("cmdline");
        return raw.isEmpty()
                ? ProcessHandle.current().info().arguments().map(List::of).orElse(List.of())
                : raw.subList(1, raw.size());
    }

    /** Repairs the value of an environment variable, as {@link #arguments} does for arguments. */
    public static @Nullable String variable(String name, @Nullable String value) {
        if (value != null && value.indexOf(LOST) >= 0) {
            for (String entry : entries("environ")) {
                if (isGarbled(name + "=" + value, entry)) {
                    return entry.substring(name.length() + 1);
                }
            }
        }
        return value;
    }

    private static boolean isGarbled(String decoded, String original) {
        return new String(original.getBytes(UTF_8), StandardCharsets.US_ASCII).equals(decoded);
    }

    private static List<String> entries(String file) {
        try {
            List<String> parts =
                    List.of(new String(Files.readAllBytes(Path.of("/proc/self", file)), UTF_8).split("\0", -1));
            return parts.subList(0, parts.size() - 1);
        } catch (IOException notLinux) {
            return List.of();
        }
    }
}
