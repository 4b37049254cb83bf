package io.github.aphelper.internal.command.execution;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.command.binding.MethodInvoker;
import io.github.aphelper.internal.command.result.CallerPrompter;
import io.github.aphelper.internal.core.definition.ConfigFileReader;
import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.terminal.Caller;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.Environment;

/** Gives the parser access to the caller, the properties and the beans once the application is running. */
public record ApplicationParseContext(
        Caller caller, Environment environment, MethodInvoker invoker, Map<String, Value> heldOptions)
        implements ParseContext {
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
        return wholeValue(key, environment);
    }

    /**
     * Returns a property's text, or its list items joined with commas. As in Boot's binder, the first source that has
     * either form wins.
     */
    public static @Nullable String wholeValue(String key, Environment environment) {
        ConfigurationPropertyName name = ConfigurationPropertyName.adapt(key, '.');
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source.getConfigurationProperty(name) != null) {
                break;
            } else if (source.getConfigurationProperty(name.append("[0]")) != null) {
                return String.join(",", items(key, environment));
            }
        }
        return environment.getProperty(key);
    }

    @Override
    public List<String> propertyList(String key) {
        return items(key, environment);
    }

    public static List<String> items(String key, Environment environment) {
        List<String> items = new ArrayList<>();
        while (environment.containsProperty(key + "[" + items.size() + "]")) {
            items.add(environment.getProperty(key + "[" + items.size() + "]", ""));
        }
        return items;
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
    public Map<String, String> propertyMap(String key) {
        ConfigurationPropertyName name = ConfigurationPropertyName.adapt(key, '.');
        return name.isEmpty()
                ? Map.of()
                : requireNonNull(Binder.get(environment)
                        .bind(name, Bindable.mapOf(String.class, String.class))
                        .orElse(Map.of()));
    }

    @Override
    public void complain(String message) {
        caller.err().println(ControlCharacters.escapeLine(message));
    }

    @Override
    public boolean mayReadPipes() {
        return true;
    }

    @Override
    public boolean canAsk() {
        return caller.canAsk();
    }

    @Override
    public @Nullable String ask(String question, boolean secret) {
        return ask(caller, question, secret);
    }

    public static @Nullable String ask(Caller caller, String question, boolean secret) {
        String shown = ControlCharacters.escapeLine(question.strip());
        return caller.terminal().ask(shown + CallerPrompter.ending(shown), secret);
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
