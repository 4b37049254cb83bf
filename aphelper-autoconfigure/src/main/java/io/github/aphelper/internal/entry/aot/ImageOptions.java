package io.github.aphelper.internal.entry.aot;

import java.util.StringJoiner;
import org.springframework.aot.generate.GeneratedFiles;

/** Writes the options for GraalVM's image builder, which reads them from the class path. */
public final class ImageOptions {
    static final String FILE = "META-INF/native-image/io.github.aphelper/aphelper-options/native-image.properties";

    /** JLine reaches the terminal through native code. */
    private static final String TERMINAL = "--enable-native-access=ALL-UNNAMED";

    /**
     * Without {@code ParseRuntimeOptions}, the runtime leaves the arguments that start with {@code -D} or {@code -X} to the program. A tool
     * also meets the encodings of other people's terminals.
     */
    private static final String COMMAND_LINE = "-H:-ParseRuntimeOptions -H:+AddAllCharsets";

    /** An image cannot create a {@code URL} unless its protocol is enabled. */
    private static final String URLS = "-H:EnableURLProtocols=http,https";

    private ImageOptions() {}

    /** An image that is not a command-line program keeps {@code -Xmx} and {@code -D} for its operators. */
    public static void write(GeneratedFiles files, boolean commandLineProgram, boolean takesUrls) {
        StringJoiner options = new StringJoiner(" ", "Args = ", " -H:-UnlockExperimentalVMOptions\n");
        options.add(TERMINAL).add("-H:+UnlockExperimentalVMOptions");
        if (commandLineProgram) {
            options.add(COMMAND_LINE);
        }
        if (takesUrls) {
            options.add(URLS);
        }
        files.addResourceFile(FILE, options.toString());
    }
}
