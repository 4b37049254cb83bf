package io.github.aphelper.internal.core.help;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;

/**
 * How text is drawn. A colour is null if unset, 0 to 255 for the terminal's palette, or {@link #RGB} plus its value.
 */
public record Style(
        Set<Attribute> attributes,
        @Nullable Integer foreground,
        @Nullable Integer background) {
    public static final Style NONE = new Style(Set.of(), null, null);
    public static final int RGB = 1 << 24;

    private static final List<String> COLORS =
            List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");

    /** The ways to draw text besides colour, with their numbers in an ANSI sequence. */
    public enum Attribute {
        BOLD(1),
        DIM(2),
        ITALIC(3),
        UNDERLINE(4),
        REVERSE(7),
        STRIKE(9);

        private final int code;

        Attribute(int code) {
            this.code = code;
        }
    }

    /**
     * Parses a style such as {@code bold red on #202020}, in which a word may also name a role. Returns null if a word
     * is unknown.
     */
    public static @Nullable Style parse(String words, Map<String, Style> roles) {
        Style style = NONE;
        for (StringTokenizer tokens = new StringTokenizer(words); tokens.hasMoreTokens(); ) {
            String word = tokens.nextToken();
            boolean behind = word.equals("on") && tokens.hasMoreTokens();
            Integer color = color(behind ? tokens.nextToken() : word);
            Style next = color == null
                    ? behind ? null : roles.getOrDefault(word, attribute(word))
                    : new Style(Set.of(), behind ? null : color, behind ? color : null);
            if (next == null) {
                return null;
            }
            style = style.under(next);
        }
        return style;
    }

    /** Returns the parameters of the style's ANSI sequence, or an empty text for no style. */
    String ansi() {
        StringJoiner codes = new StringJoiner(";");
        attributes.stream().sorted().forEach(attribute -> codes.add(String.valueOf(attribute.code)));
        if (foreground != null) {
            codes.add(ansi(foreground, 30));
        }
        if (background != null) {
            codes.add(ansi(background, 40));
        }
        return codes.toString();
    }

    private static String ansi(int color, int base) {
        if (color < 16) {
            return String.valueOf(base + (color < 8 ? color : 52 + color));
        }
        return (base + 8)
                + (color < RGB
                        ? ";5;" + color
                        : ";2;" + (color >> 16 & 255) + ";" + (color >> 8 & 255) + ";" + (color & 255));
    }

    private Style under(Style over) {
        Set<Attribute> both = EnumSet.noneOf(Attribute.class);
        both.addAll(attributes);
        both.addAll(over.attributes);
        return new Style(
                both,
                over.foreground == null ? foreground : over.foreground,
                over.background == null ? background : over.background);
    }

    private static @Nullable Style attribute(String word) {
        for (Attribute attribute : Attribute.values()) {
            if (attribute.name().toLowerCase(Locale.ROOT).equals(word)) {
                return new Style(Set.of(attribute), null, null);
            }
        }
        return word.equals("none") ? NONE : null;
    }

    private static @Nullable Integer color(String word) {
        boolean bright = word.startsWith("bright_");
        int named = COLORS.indexOf(bright ? word.substring("bright_".length()) : word);
        if (named >= 0) {
            return named + (bright ? 8 : 0);
        } else if (word.startsWith("#") && word.matches("#\\p{XDigit}{6}")) {
            return RGB + Integer.parseInt(word.substring(1), 16);
        } else if (word.startsWith("color(") && word.matches("color\\(\\d{1,3}\\)")) {
            int index = Integer.parseInt(word.substring("color(".length(), word.length() - 1));
            return index < 256 ? index : null;
        }
        return null;
    }
}
