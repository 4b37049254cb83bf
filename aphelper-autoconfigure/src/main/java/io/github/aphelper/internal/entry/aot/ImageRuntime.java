package io.github.aphelper.internal.entry.aot;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Deals with the runtime of a native image. */
public final class ImageRuntime {
    static final String VM_RUNTIME = "org.graalvm.nativeimage.VMRuntime";
    static final String INITIALIZE = "initialize";

    private ImageRuntime() {}

    /** Runs the image's start-up hooks, which install its signal handlers. An image that parses no options of its own leaves that to {@code main}. */
    public static void initialize() {
        try {
            fillClosedInput();
            Class.forName(VM_RUNTIME).getMethod(INITIALIZE).invoke(null);
        } catch (ReflectiveOperationException | IOException failure) {
            throw new IllegalStateException("cannot initialize the runtime of this native image", failure);
        }
    }

    /** After {@code app <&-}, the next file that is opened becomes standard input. That would be {@code /dev/random}, so this opens an empty one first. */
    private static void fillClosedInput() throws IOException {
        if (Files.exists(Path.of("/dev/fd/2")) && Files.notExists(Path.of("/dev/fd/0"))) {
            System.setIn(new FileInputStream("/dev/null"));
        }
    }

    /**
     * Returns an argument that the runtime took out of the command's words, or null. In {@code app -Xmx1g grep -Dx}, the user meant
     * {@code -Xmx1g} for the runtime, and {@code -Dx} for the command.
     */
    public static @Nullable String takenArgument(List<String> ofProcess, List<String> typed) {
        return ofProcess.stream()
                .dropWhile(ImageRuntime::looksLikeOption)
                .filter(word -> looksLikeOption(word) && !typed.contains(word))
                .findFirst()
                .orElse(null);
    }

    private static boolean looksLikeOption(String word) {
        return word.startsWith("-D") || word.startsWith("-X");
    }
}
