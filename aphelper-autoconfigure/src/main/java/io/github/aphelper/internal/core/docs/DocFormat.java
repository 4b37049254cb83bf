package io.github.aphelper.internal.core.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.help.HelpFormatter;
import io.github.aphelper.internal.core.help.HelpOutline;
import io.github.aphelper.internal.core.help.Layout;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.core.help.Theme;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;

/** The formats of {@code --aphelper-docs}. */
public enum DocFormat {
    MARKDOWN,
    MAN,
    HTML,
    SVG,
    TEXT,
    JSON,
    /** The JSON Schema of the definition's format. */
    SCHEMA;

    /**
     * Writes the document for a command. With {@code whole}, it also covers all commands below that are not hidden.
     *
     * @param date the date that a man page shows
     */
    public String write(Program program, Route top, boolean whole, Layout layout, Theme theme, LocalDate date) {
        List<Route> routes = whole ? top.visibleTree() : List.of(top);
        Supplier<List<HelpOutline>> outlines = () -> routes.stream()
                .map(route ->
                        HelpOutline.of(program, route, this == MAN ? layout.withColumns(ManPage.COLUMNS) : layout))
                .toList();
        Supplier<StyledText> pages = () -> StyledText.join(
                "\n",
                routes.stream()
                        .map(route -> new HelpFormatter(program, route, layout).help())
                        .toList());
        return switch (this) {
            case MARKDOWN -> new MarkdownDocument(outlines.get()).write();
            case MAN -> new ManPage(outlines.get()).write(program.name(), date);
            case HTML -> new HtmlPage(outlines.get(), theme).write();
            case SVG -> SvgPicture.write(program.nameOf(top), pages.get(), theme);
            case TEXT -> ControlCharacters.escape(pages.get().toString());
            case JSON -> ModelJson.write(program, top, whole);
            case SCHEMA -> schema(program.format());
        };
    }

    private static String schema(String format) {
        try (InputStream in = DocFormat.class.getResourceAsStream("/META-INF/aphelper/" + format + ".schema.json")) {
            return new String(requireNonNull(in).readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
