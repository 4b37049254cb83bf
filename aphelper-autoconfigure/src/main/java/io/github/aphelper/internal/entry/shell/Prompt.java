package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.StandardStream;
import java.util.function.Function;
import org.jline.utils.AttributedString;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.shell.jline.PromptProvider;

/** The shell's prompt: the application's own, or else the program's name. */
record Prompt(ShellSession session, BeanFactory beans, Caller caller) {
    /** Takes what turns a provider's prompt into text for the place where it is shown. */
    String text(Function<AttributedString, String> render) {
        // Spring Shell's own provider, which its auto-configuration may have added, does not count.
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
