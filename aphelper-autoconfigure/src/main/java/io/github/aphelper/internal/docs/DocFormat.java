package io.github.aphelper.internal.docs;

import io.github.aphelper.internal.help.HelpPage;
import io.github.aphelper.internal.help.Layout;
import io.github.aphelper.internal.help.Outline;
import io.github.aphelper.internal.help.Styled;
import io.github.aphelper.internal.help.Theme;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.model.Route;
import io.github.aphelper.internal.text.Harmless;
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
    JSON;

    /**
     * The document for a command, and with {@code whole} for all below it that are not hidden.
     *
     * @param date what a man page gives as its date
     */
    public String write(Program program, Route top, boolean whole, Layout layout, Theme theme, LocalDate date) {
        List<Route> routes = whole ? top.visibleTree() : List.of(top);
        Supplier<List<Outline>> outlines = () ->
                routes.stream().map(route -> Outline.of(program, route, layout)).toList();
        Supplier<Styled> pages = () -> Styled.join(
                "\n",
                routes.stream()
                        .map(route -> new HelpPage(program, route, layout).help())
                        .toList());
        return switch (this) {
            case MARKDOWN -> new MarkdownDocument(outlines.get()).write();
            case MAN -> new ManPage(outlines.get()).write(program.name(), date);
            case HTML -> new HtmlPage(outlines.get(), theme).write();
            case SVG -> SvgPicture.write(program.nameOf(top), pages.get(), theme);
            case TEXT -> Harmless.text(pages.get().toString());
            case JSON -> ModelJson.write(program, top, whole);
        };
    }
}
