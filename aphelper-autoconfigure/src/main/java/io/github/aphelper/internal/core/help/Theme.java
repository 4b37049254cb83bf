package io.github.aphelper.internal.core.help;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.UnaryOperator;

/** The style of each role. */
public final class Theme {
    private final Map<String, Style> roles = new HashMap<>();

    /** Creates a theme. Roles that {@code chosen} leaves out get their standard style. */
    public Theme(Map<Role, Style> chosen) {
        for (Role role : Role.values()) {
            roles.put(
                    role.key(), chosen.getOrDefault(role, requireNonNull(Style.parse(role.standardStyle(), Map.of()))));
        }
    }

    public static Theme standard() {
        return new Theme(Map.of());
    }

    public boolean knows(String words) {
        return Style.parse(words, roles) != null;
    }

    public Style style(String words) {
        return requireNonNullElse(Style.parse(words, roles), Style.NONE);
    }

    /** Renders the text with ANSI sequences. No style spans a line break, so that a pager can start at any line. */
    String ansi(StyledText text, UnaryOperator<String> escape) {
        StringBuilder out = new StringBuilder();
        Map<String, String> codes = new HashMap<>();
        for (StyledText.Run run : text.runs()) {
            String code =
                    codes.computeIfAbsent(run.style(), words -> style(words).ansi());
            for (StringTokenizer parts = new StringTokenizer(escape.apply(run.text()), "\n", true);
                    parts.hasMoreTokens(); ) {
                String part = parts.nextToken();
                out.append(code.isEmpty() || part.equals("\n") ? part : "\033[" + code + "m" + part + "\033[0m");
            }
        }
        return out.toString();
    }
}
