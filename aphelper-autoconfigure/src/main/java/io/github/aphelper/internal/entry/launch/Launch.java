package io.github.aphelper.internal.entry.launch;

import io.github.aphelper.internal.entry.early.DefinitionCache;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import io.github.aphelper.internal.terminal.NativeText;
import java.util.List;

/** What is known about a start before any configuration is read. {@code Aphelper.run} hands it to the run listener. */
record Launch(ProcessRole role, List<String> typed, DefinitionCache definitions) {
    Launch(ProcessRole role, String[] args) {
        this(role, NativeText.arguments(args), new DefinitionCache());
    }
}
