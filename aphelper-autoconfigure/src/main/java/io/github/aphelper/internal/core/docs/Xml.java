package io.github.aphelper.internal.core.docs;

import io.github.aphelper.internal.core.help.Style;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Escapes text and converts styles to CSS, for both HTML and SVG. */
final class Xml {
    /** The terminal's first 16 colours, in shades that are readable on light and dark backgrounds. */
    private static final int[] BASIC = {
        0x555555, 0xcd3131, 0x0d9c5f, 0xa68a0d, 0x2472c8, 0xbc3fbc, 0x1198b8, 0xa0a0a0, 0x767676, 0xf14c4c, 0x14b866,
        0xb5a000, 0x3b8eea, 0xd670d6, 0x29a8cb, 0xb0b0b0
    };

    private Xml() {}

    /** Escapes text for XML. The result is ASCII, so it stays correct in any output encoding. */
    static String escape(String text) {
        return ControlCharacters.escape(text)
                .codePoints()
                .map(c -> (c >= 0xd800 && c <= 0xdfff) || c == 0xfffe || c == 0xffff ? 0xfffd : c)
                .mapToObj(c -> c > 0x7e || "<>&\"'".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
    }

    /**
     * Returns the CSS declarations for a style. {@code colorProperty} is the property that colours text: {@code color}
     * in HTML, {@code fill} in SVG.
     */
    static String css(Style style, String colorProperty) {
        StringJoiner css = new StringJoiner(";");
        if (style.foreground() != null) {
            css.add(colorProperty + ":" + color(style.foreground()));
        }
        if (style.background() != null) {
            css.add("background:" + color(style.background()));
        }
        for (Style.Attribute attribute : style.attributes()) {
            css.add(
                    switch (attribute) {
                        case BOLD, REVERSE -> "font-weight:bold";
                        case DIM -> "opacity:.7";
                        case ITALIC -> "font-style:italic";
                        case UNDERLINE -> "text-decoration:underline";
                        case STRIKE -> "text-decoration:line-through";
                    });
        }
        return css.toString();
    }

    /**
     * Converts a colour to CSS. After its first 16 colours, the terminal's palette has a 6x6x6 colour cube and then a
     * ramp of greys.
     */
    static String color(int color) {
        int rgb;
        if (color >= Style.RGB) {
            rgb = color - Style.RGB;
        } else if (color < BASIC.length) {
            rgb = BASIC[color];
        } else if (color < 232) {
            int cube = color - BASIC.length;
            rgb = level(cube / 36) << 16 | level(cube / 6 % 6) << 8 | level(cube % 6);
        } else {
            rgb = (8 + 10 * (color - 232)) * 0x010101;
        }
        return String.format("#%06x", rgb);
    }

    private static int level(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }
}
