package io.github.aphelper.internal.command.execution;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.core.help.Layout;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.help.Style;
import io.github.aphelper.internal.core.help.Theme;
import io.github.aphelper.internal.core.model.OutputNames;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.terminal.DisplaySettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/**
 * The properties, checked and ready for use.
 *
 * @param prog the program's name unless the definition has one; null to derive it from the definition file's name
 */
public record Settings(
        AphelperProperties properties, @Nullable String prog, DisplaySettings display) {
    private static final String STYLE_FIX =
            "use words such as bold, italic, red, bright_blue, color(166), #d75f00 or none";

    /** Checks the properties. Throws {@link InvalidSettingException} for a bad value. */
    public static Settings of(AphelperProperties properties, @Nullable String applicationName) {
        int historySize = properties.shell().historySize();
        if (historySize < 0) {
            throw new InvalidSettingException(
                    "aphelper.shell.history-size", String.valueOf(historySize), "use a whole number from 0");
        }
        Duration idle = properties.resident().idleTimeout();
        if (idle.toSeconds() < 1) {
            throw new InvalidSettingException(
                    "aphelper.resident.idle-timeout",
                    idle.toMillis() + "ms",
                    "use at least a second, with a unit: 90s, 30m");
        }
        AphelperProperties.Help help = properties.help();
        String prog = text(properties.prog());
        return new Settings(
                properties,
                prog != null ? prog : text(applicationName),
                new DisplaySettings(help.color(), help.headingCase(), styles(help), highlights(help)));
    }

    /** Strips the white space around a property's value, and returns null if nothing is left. */
    public static @Nullable String text(@Nullable String value) {
        return value == null || value.isBlank() ? null : value.strip();
    }

    /** How long the starter waits for a command or its tasks to end. */
    public static Duration shutdownTimeout(Environment environment) {
        return requireNonNull(Binder.get(environment)
                .bind("spring.lifecycle.timeout-per-shutdown-phase", Duration.class)
                .orElse(Duration.ofSeconds(30)));
    }

    public AphelperProperties.Mode mode() {
        return properties.mode();
    }

    /** The format of results unless the user asks for another. */
    public String output() {
        return requireNonNullElse(text(properties.output()), OutputNames.AUTO);
    }

    /** Returns the program with the name from the properties as its default name. */
    public Program named(Program program) {
        return prog == null ? program : program.withDefaultName(prog);
    }

    private static Map<Role, Style> styles(AphelperProperties.Help help) {
        Map<Role, Style> styles = new EnumMap<>(Role.class);
        help.styles().forEach((name, words) -> {
            for (Role role : Role.values()) {
                if (role.key().equalsIgnoreCase(name) && !words.isBlank()) {
                    Style style = Style.parse(words.strip(), Map.of());
                    if (style == null) {
                        throw new InvalidSettingException("aphelper.help.styles." + role.key(), words, STYLE_FIX);
                    }
                    styles.put(role, style);
                }
            }
        });
        return styles;
    }

    private static List<Layout.Highlight> highlights(AphelperProperties.Help help) {
        List<Layout.Highlight> highlights = new ArrayList<>();
        for (int i = 0; i < help.highlights().size(); i++) {
            String key = "aphelper.help.highlights[" + i + "]";
            String pattern = text(help.highlights().get(i).pattern());
            String style = requireNonNullElse(text(help.highlights().get(i).style()), Role.CODE.key());
            if (pattern == null) {
                continue;
            } else if (!Theme.standard().knows(style)) {
                throw new InvalidSettingException(key + ".style", style, STYLE_FIX);
            }
            try {
                highlights.add(new Layout.Highlight(Pattern.compile(pattern), style));
            } catch (PatternSyntaxException malformed) {
                throw new InvalidSettingException(
                        key + ".pattern", pattern, "correct the regular expression: " + malformed.getDescription());
            }
        }
        return highlights;
    }
}
