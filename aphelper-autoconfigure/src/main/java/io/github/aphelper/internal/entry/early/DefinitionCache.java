package io.github.aphelper.internal.entry.early;

import io.github.aphelper.internal.core.definition.DefinitionLoader;
import io.github.aphelper.internal.core.model.Program;
import org.jspecify.annotations.Nullable;

/** Lets the stages of one start share the definition, so that the file is read once and the line is parsed early only once. */
public final class DefinitionCache {
    private @Nullable String location;
    private @Nullable Program program;
    private boolean needsContext;

    public Program load(String wanted, @Nullable ClassLoader classes) {
        if (program == null || !wanted.equals(location)) {
            program = DefinitionLoader.load(DefinitionLocations.resolve(wanted, classes));
            location = wanted;
            needsContext = false;
        }
        return program;
    }

    /** The definition that was loaded last, if any. */
    public @Nullable Program loaded() {
        return program;
    }

    /** Returns whether an early parse has shown that the line cannot be answered without a context. */
    boolean needsContext() {
        return needsContext;
    }

    void markNeedsContext() {
        needsContext = true;
    }
}
