package io.github.aphelper.internal.shell;

import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.help.Styled;
import io.github.aphelper.internal.host.Channel;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.run.Session;
import java.util.function.Function;
import org.jline.utils.AttributedString;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.shell.jline.PromptProvider;

/** The shell's prompt: the application's own, or else the program's name. */
record Prompt(Session session, BeanFactory beans, Host host) {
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
            session.executor().remark(Role.WARNING, "the PromptProvider failed: " + failure, host);
        }
        Styled name = Styled.of(session.executor().program().name(), Role.PROG).add("> ");
        return host.display(Channel.ERR, session.executor().settings().help()).show(name);
    }
}
