package io.github.aphelper.internal.entry.launch;

import io.github.aphelper.internal.entry.aot.ImageRuntime;
import io.github.aphelper.internal.entry.early.DefinitionCache;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import io.github.aphelper.internal.terminal.NativeText;
import io.github.aphelper.internal.terminal.Platform;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds what is known about a start before any configuration is read. {@code Aphelper.run} hands it to the run listener. */
record Launch(ProcessRole role, List<String> typed, DefinitionCache definitions) {
    Launch(ProcessRole role, String[] args) {
        this(role, NativeText.arguments(args), new DefinitionCache());
        if (Platform.isNativeImage()) {
            ImageRuntime.initialize();
        }
    }

    /** Returns an argument that the runtime of a native image took for itself, or null. */
    @Nullable
    String takenArgument() {
        return Platform.isNativeImage() ? ImageRuntime.takenArgument(NativeText.processArguments(), typed) : null;
    }
}
