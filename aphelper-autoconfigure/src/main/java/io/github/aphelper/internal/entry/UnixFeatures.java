package io.github.aphelper.internal.entry;

import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.terminal.Platform;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in one line why attaching, the resident or the launcher cannot work on this system or in this Java runtime. */
public final class UnixFeatures {

    private static final String RUN_DIRECTLY = "run the command without this flag";

    private UnixFeatures() {}

    /** Returns why the flag cannot work here, or null if it can. */
    public static @Nullable String obstacle(HiddenFlag flag) {
        if (Platform.isNativeImage() && (flag == HiddenFlag.RESIDENT || flag == HiddenFlag.LAUNCHER)) {
            return "it speeds up a JVM, and this program is a native image; run the program itself";
        }
        return switch (flag) {
            case ATTACH -> obstacle(RUN_DIRECTLY, "jdk.net");
            case RESIDENT -> obstacle(RUN_DIRECTLY, "jdk.net", "java.management");
            case LAUNCHER -> obstacle("start the jar from a .cmd file, or use Gradle's start scripts or jpackage");
            default -> null;
        };
    }

    private static @Nullable String obstacle(String onWindows, String... modules) {
        if (Platform.isWindows()) {
            return "it does not work on Windows; " + onWindows;
        }
        List<String> missing = Stream.of(modules)
                .filter(name -> !Platform.isNativeImage()
                        && ModuleLayer.boot().findModule(name).isEmpty())
                .toList();
        return missing.isEmpty()
                ? null
                : "this Java runtime lacks a module; build or start it with --add-modules " + String.join(",", missing);
    }
}
