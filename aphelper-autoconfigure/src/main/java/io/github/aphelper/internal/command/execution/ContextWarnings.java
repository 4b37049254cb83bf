package io.github.aphelper.internal.command.execution;

import io.github.aphelper.internal.core.model.Diagnostic;
import java.util.List;

/** A bean that adds warnings to {@code --aphelper-check}, about the application and not its definition. */
public interface ContextWarnings {
    List<Diagnostic> warnings();
}
