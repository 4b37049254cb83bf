package io.github.aphelper.internal.terminal;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.core.help.Display;
import io.github.aphelper.internal.core.help.Layout;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.help.Style;
import io.github.aphelper.internal.core.help.Theme;
import io.github.aphelper.internal.core.text.TextWidth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How help, errors and tables look, which also depends on where a caller's stream leads. */
public record DisplaySettings(
        AphelperProperties.Color color,
        AphelperProperties.HeadingCase headingCase,
        Map<Role, Style> styles,
        List<Layout.Highlight> ownHighlights) {
    public Display display(Caller caller, StandardStream stream) {
        boolean terminal = caller.terminal().isTerminal(stream);
        boolean colored = color == AphelperProperties.Color.AUTO
                ? caller.variable("NO_COLOR") == null
                        && (caller.variable("FORCE_COLOR") != null || caller.supportsAnsi(stream))
                : color == AphelperProperties.Color.ALWAYS;
        Layout layout = new Layout(
                caller.columns(),
                terminal ? TextWidth.CELLS : TextWidth.CODE_POINTS,
                terminal ? this::heading : UnaryOperator.identity(),
                colored ? highlights() : List.of());
        return new Display(layout, terminal, colored ? new Theme(styles) : null);
    }

    public String heading(String text) {
        return switch (headingCase) {
            case AS_WRITTEN -> text;
            case UPPER -> text.toUpperCase(Locale.ROOT);
            case TITLE ->
                Pattern.compile("(?<!\\S)\\p{Ll}")
                        .matcher(text)
                        .replaceAll(first -> first.group().toUpperCase(Locale.ROOT));
        };
    }

    /** Returns the standard highlight patterns, followed by the application's own. */
    public List<Layout.Highlight> highlights() {
        return Stream.concat(Layout.Highlight.standard().stream(), ownHighlights.stream())
                .toList();
    }
}
