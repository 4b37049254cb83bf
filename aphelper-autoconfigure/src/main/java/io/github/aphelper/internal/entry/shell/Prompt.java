package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.StandardStream;
import java.util.function.Function;
import org.jline.utils.AttributedString;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.shell.jline.PromptProvider;

/** Makes the shell's prompt from the application's {@code PromptProvider} bean, or else from the program's name. */
record Prompt(ShellSession session, BeanFactory beans, Caller caller) {
    /** Returns the prompt's text. {@code render} converts a provider's prompt to text, with or without colours. */
    String text(Function<AttributedString, String> render) {
        // Skip the default provider that Spring Shell's auto-configuration may have added.
        PromptProvider provider = beans.getBeanProvider(PromptProvider.class)
                .orderedStream()
                .filter(candidate -> !candidate.getClass().getName().startsWith("org.springframework.shell."))
                .findFirst()
                .orElse(null);
        try {
            if (provider != null) {
                return render.apply(provider.getPrompt());
            }
        } catch (RuntimeException failure) {
            session.executor().message(Role.WARNING, "the PromptProvider failed: " + failure, caller);
        }
        StyledText name =
                StyledText.of(session.executor().program().name(), Role.PROG).add("> ");
        return session.executor()
                .settings()
                .display()
                .display(caller, StandardStream.ERR)
                .show(name);
    }
}
