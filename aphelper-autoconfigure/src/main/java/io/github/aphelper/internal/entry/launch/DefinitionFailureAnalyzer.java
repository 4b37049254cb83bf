package io.github.aphelper.internal.entry.launch;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.command.execution.InvalidSettingException;
import io.github.aphelper.internal.entry.config.SettingsBinder;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;

/** Shows a definition's faults, or a bad setting, in place of a stack trace. */
public final class DefinitionFailureAnalyzer implements FailureAnalyzer {
    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            Throwable known = cause instanceof BindException bind
                            && bind.getName().toString().startsWith("aphelper.")
                    ? SettingsBinder.explain(bind)
                    : cause;
            if (known instanceof DefinitionException || known instanceof InvalidSettingException) {
                return new FailureAnalysis(
                        String.valueOf(known.getMessage()), "Apply the fix given under each error.", cause);
            }
        }
        return null;
    }
}
