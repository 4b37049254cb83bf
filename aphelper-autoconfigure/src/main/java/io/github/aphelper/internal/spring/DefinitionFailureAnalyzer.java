package io.github.aphelper.internal.spring;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.settings.InvalidSettingException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;

/** Shows a definition's faults, or a bad setting, in place of a stack trace. */
public final class DefinitionFailureAnalyzer implements FailureAnalyzer {
    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof DefinitionException || cause instanceof InvalidSettingException) {
                return new FailureAnalysis(
                        String.valueOf(cause.getMessage()), "Apply the fix given under each error.", cause);
            }
        }
        return null;
    }
}
