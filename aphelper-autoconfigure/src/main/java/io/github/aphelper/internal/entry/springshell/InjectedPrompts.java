package io.github.aphelper.internal.entry.springshell;

import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.StandardStream;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.env.Environment;
import org.springframework.shell.jline.tui.component.flow.ComponentFlow;

/** Makes Spring Shell's {@code LineReader} and {@code ComponentFlow} ask on the terminal, and keep no file of answers. */
record InjectedPrompts(ConfigurableListableBeanFactory beans) implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (!PromptTerminal.isSpringShells(beans, name)) {
            return bean;
        } else if (bean instanceof ComponentFlow.Builder flow && PromptTerminal.isOutputRedirected()) {
            return flow.terminal(PromptTerminal.of(beans));
        } else if (bean instanceof LineReader reader) {
            if (!beans.getBean(Environment.class).containsProperty("spring.shell.history.name")) {
                reader.getVariables().remove(LineReader.HISTORY_FILE);
            }
            return PromptTerminal.isOutputRedirected() && Platform.current().isTerminal(StandardStream.IN)
                    ? LineReaderBuilder.builder()
                            .terminal(PromptTerminal.of(beans))
                            .parser(reader.getParser())
                            .build()
                    : reader;
        }
        return bean;
    }
}
