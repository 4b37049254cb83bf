package io.github.aphelper.internal.run;

import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.invoke.Invoker;
import io.github.aphelper.internal.model.BeanName;
import io.github.aphelper.internal.parse.Surroundings;
import io.github.aphelper.internal.settings.EnvironmentLookup;
import io.github.aphelper.internal.text.Harmless;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/** What a parse can reach once the application is running. */
record ContextSurroundings(Host host, Environment environment, Invoker invoker) implements Surroundings {
    @Override
    public @Nullable String environmentVariable(String name) {
        return host.variable(name);
    }

    @Override
    public @Nullable String property(String key) {
        String value = environment.getProperty(key);
        List<String> items = value == null ? new EnvironmentLookup(environment).list(key) : null;
        return items == null ? value : String.join(",", items);
    }

    @Override
    public boolean mayDrainPipes() {
        return true;
    }

    @Override
    public boolean canAsk() {
        return host.canAsk();
    }

    @Override
    public @Nullable String ask(String question, boolean secret) {
        String shown = Harmless.line(question.strip());
        return host.screen().ask(shown + (shown.endsWith("?") || shown.endsWith(":") ? " " : ": "), secret);
    }

    @Override
    public @Nullable Object convert(BeanName type, String word) {
        return invoker.convert(type, word);
    }

    @Override
    public @Nullable Object act(BeanName action, @Nullable Object current, @Nullable Object value, String flag) {
        return invoker.action(action).apply(current, value, flag);
    }
}
