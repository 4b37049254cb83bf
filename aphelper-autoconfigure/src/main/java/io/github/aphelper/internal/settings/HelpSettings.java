package io.github.aphelper.internal.settings;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.help.Layout;
import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.help.Style;
import io.github.aphelper.internal.help.Theme;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * How help looks on a terminal.
 *
 * @param styles the styles that differ from the standard ones
 * @param highlights the application's own patterns
 */
public record HelpSettings(
        Color color, HeadingCase headingCase, Map<Role, Style> styles, List<Layout.Highlight> highlights) {
    private static final String STYLE_FIX =
            "use words such as bold, italic, red, bright_blue, color(166), #d75f00 or none";

    /** When to use colour. */
    public enum Color {
        AUTO,
        ALWAYS,
        NEVER
    }

    /** How headings are written. */
    public enum HeadingCase implements UnaryOperator<String> {
        AS_WRITTEN,
        TITLE,
        UPPER;

        @Override
        public String apply(String heading) {
            return switch (this) {
                case AS_WRITTEN -> heading;
                case UPPER -> heading.toUpperCase(Locale.ROOT);
                case TITLE ->
                    Pattern.compile("(?<!\\S)\\p{Ll}")
                            .matcher(heading)
                            .replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
            };
        }
    }

    static HelpSettings read(PropertyReader reader) {
        Map<Role, Style> styles = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            String key = Property.STYLES.key() + "." + role.key();
            String words = reader.text(key);
            if (words != null) {
                Style style = Style.parse(words, Map.of());
                if (style == null) {
                    throw new InvalidSettingException(key, words, STYLE_FIX);
                }
                styles.put(role, style);
            }
        }
        return new HelpSettings(
                reader.choice(Property.COLOR, Color.AUTO),
                reader.choice(Property.HEADING_CASE, HeadingCase.AS_WRITTEN),
                styles,
                highlights(reader));
    }

    private static List<Layout.Highlight> highlights(PropertyReader reader) {
        List<Layout.Highlight> highlights = new ArrayList<>();
        while (true) {
            String key = Property.HIGHLIGHTS.key() + "[" + highlights.size() + "]";
            String pattern = reader.text(key + ".pattern");
            if (pattern == null) {
                return highlights;
            }
            String style = requireNonNullElse(reader.text(key + ".style"), Role.CODE.key());
            if (!Theme.standard().knows(style)) {
                throw new InvalidSettingException(key + ".style", style, STYLE_FIX);
            }
            try {
                highlights.add(new Layout.Highlight(Pattern.compile(pattern), style));
            } catch (PatternSyntaxException malformed) {
                throw new InvalidSettingException(
                        key + ".pattern", pattern, "correct the regular expression: " + malformed.getDescription());
            }
        }
    }

    public Theme theme() {
        return new Theme(styles);
    }

    /** The standard patterns and then the application's. */
    public List<Layout.Highlight> allHighlights() {
        List<Layout.Highlight> all = new ArrayList<>(Layout.Highlight.standard());
        all.addAll(highlights);
        return all;
    }
}
