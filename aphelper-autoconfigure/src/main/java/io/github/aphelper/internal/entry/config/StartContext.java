package io.github.aphelper.internal.entry.config;

import io.github.aphelper.internal.command.execution.ApplicationParseContext;
import io.github.aphelper.internal.core.definition.ConfigFileReader;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.terminal.Caller;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/** Gives the parser the caller's variables, files and terminal, and Boot's configuration, before there is a context. */
public record StartContext(Caller caller, Environment environment) implements ParseContext {
    @Override
    public @Nullable String environmentVariable(String name) {
        return caller.variable(name);
    }

    @Override
    public @Nullable String property(String key) {
        return environment.getProperty(key);
    }

    @Override
    public @Nullable String ownProperty(String key) {
        return ApplicationParseContext.wholeValue(key, environment);
    }

    @Override
    public List<String> propertyList(String key) {
        return ApplicationParseContext.items(key, environment);
    }

    @Override
    public Path directory() {
        return caller.directory();
    }

    @Override
    public ConfigValue.Section readConfig(Path file, Consumer<ConfigValue.Section> checkHead)
            throws ConfigValue.Unreadable {
        return ConfigFileReader.read(file, checkHead);
    }

    @Override
    public boolean canAsk() {
        return caller.canAsk();
    }

    @Override
    public @Nullable String ask(String question, boolean secret) {
        return ApplicationParseContext.ask(caller, question, secret);
    }

    @Override
    public void complain(String message) {
        caller.err().println(ControlCharacters.escapeLine(message));
    }
}
