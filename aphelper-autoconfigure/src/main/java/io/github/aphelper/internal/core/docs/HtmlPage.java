package io.github.aphelper.internal.core.docs;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.help.Block;
import io.github.aphelper.internal.core.help.HelpOutline;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.core.help.Table;
import io.github.aphelper.internal.core.help.Theme;
import io.github.aphelper.internal.core.model.Route;
import java.util.List;
import java.util.stream.IntStream;

/** Writes one page with navigation, which needs no script and no other file. */
final class HtmlPage {
    private static final String STYLE_SHEET = """
            :root{color-scheme:light dark;--shade:#8881;--line:#8884}
            body{margin:0;display:flex;font:16px/1.5 system-ui,sans-serif}
            nav{position:sticky;top:0;flex:0 0 14rem;height:100vh;box-sizing:border-box;padding:1.5rem;overflow:auto;
            border-right:1px solid var(--line)}
            nav a{display:block;padding-block:.15rem;color:inherit;text-decoration:none;overflow-wrap:anywhere}
            nav a:hover{text-decoration:underline}
            main{min-width:0;max-width:54rem;flex:1;padding:0 2rem 4rem}
            section+section{margin-top:2.5rem;border-top:1px solid var(--line)}
            h3{margin-bottom:.25rem;font-size:1rem}
            pre,code,dt{font-family:ui-monospace,Menlo,Consolas,monospace;font-size:.9rem}
            pre{padding:.75rem 1rem;overflow:auto;background:var(--shade);border-radius:6px}
            dl{margin:0}dt{margin-top:.5rem}dd{margin-left:1.5rem}dd p,li p{margin:0}
            table{border-collapse:collapse}th,td{padding:.2rem .75rem;border:1px solid var(--line);text-align:left}
            blockquote{margin-left:0;padding-left:1rem;border-left:3px solid var(--line)}
            @media (max-width:44rem){body{display:block}nav{position:static;height:auto;border:0}main{padding:0 1rem}}
            """;

    private final List<HelpOutline> outlines;
    private final Theme theme;
    private final Anchors anchors;
    private final StringBuilder out = new StringBuilder();

    HtmlPage(List<HelpOutline> outlines, Theme theme) {
        this.outlines = outlines;
        this.theme = theme;
        this.anchors = new Anchors(outlines);
    }

    String write() {
        out.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", Xml.escape(outlines.get(0).title()));
        element("style", "\n" + STYLE_SHEET);
        out.append("</head>\n<body>\n<nav aria-label=\"Commands\">\n");
        int topDepth = outlines.get(0).route().names().size();
        for (HelpOutline outline : outlines) {
            int depth = outline.route().names().size() - topDepth;
            String label = Xml.escape(
                    depth == 0 ? outline.title() : outline.route().command().name());
            out.append("<a href=\"#" + anchor(outline.route()) + "\" style=\"padding-left:" + depth + "rem\">" + label
                    + "</a>\n");
        }
        out.append("</nav>\n<main>\n");
        for (int i = 0; i < outlines.size(); i++) {
            section(outlines.get(i), i == 0 ? "h1" : "h2");
        }
        return out.append("</main>\n</body>\n</html>\n").toString();
    }

    private void section(HelpOutline outline, String heading) {
        out.append("<section id=\"" + anchor(outline.route()) + "\">\n");
        element(heading, Xml.escape(outline.title()));
        if (!outline.synopsis().isEmpty()) {
            element("pre", inline(outline.synopsis()));
        }
        blocks(outline.description());
        if (outline.description().isEmpty() && !outline.summary().isEmpty()) {
            element("p", Xml.escape(outline.summary()));
        }
        for (HelpOutline.Part part : outline.parts()) {
            element("h3", Xml.escape(part.title()));
            blocks(part.description());
            if (!part.entries().isEmpty()) {
                within("dl", "", () -> part.entries().forEach(this::entry));
            }
        }
        blocks(outline.epilog());
        out.append("</section>\n");
    }

    private void entry(HelpOutline.Entry entry) {
        Route target = entry.target();
        String term = inline(entry.term());
        element(
                "dt",
                target == null || anchors.of(target) == null
                        ? term
                        : "<a href=\"#" + anchor(target) + "\">" + term + "</a>");
        within("dd", "", () -> blocks(entry.help()));
    }

    private void blocks(List<Block> blocks) {
        for (Block block : blocks) {
            if (block instanceof Block.Paragraph paragraph) {
                element("p", inline(paragraph.text()).replace("\n", "<br>"));
            } else if (block instanceof Block.Heading heading) {
                element("h4", inline(heading.text()));
            } else if (block instanceof Block.Verbatim verbatim) {
                element("pre", inline(verbatim.text()));
            } else if (block instanceof Block.Quote quote) {
                within("blockquote", "", () -> blocks(quote.blocks()));
            } else if (block instanceof Block.Items list) {
                Runnable items = () -> list.items().forEach(item -> within("li", "", () -> blocks(item)));
                within(
                        list.start() == null ? "ul" : "ol",
                        list.start() == null ? "" : " start=\"" + list.start() + "\"",
                        items);
            } else if (block instanceof Block.Grid grid) {
                within(
                        "table",
                        "",
                        () -> IntStream.range(0, grid.rows().size())
                                .forEach(i -> row(grid.rows().get(i), i == 0 ? "th" : "td")));
            }
        }
    }

    private void row(List<Table.Cell> cells, String tag) {
        within(
                "tr",
                "",
                () -> cells.forEach(cell -> within(
                        tag,
                        cell.right() ? " style=\"text-align:right\"" : "",
                        () -> out.append(inline(cell.text())))));
    }

    private String inline(StyledText text) {
        StringBuilder html = new StringBuilder();
        for (Span span : Span.of(text)) {
            String css = Xml.css(theme.style(span.style()), "color");
            String tag = span.code() ? "code" : "span";
            String content = Xml.escape(span.text());
            html.append(
                    css.isEmpty() && !span.code()
                            ? content
                            : "<" + tag + " style=\"" + css + "\">" + content + "</" + tag + ">");
        }
        return html.toString();
    }

    private String anchor(Route route) {
        return Xml.escape(requireNonNull(anchors.of(route)));
    }

    private void element(String tag, String html) {
        within(tag, "", () -> out.append(html));
    }

    private void within(String tag, String attributes, Runnable content) {
        out.append('<').append(tag).append(attributes).append('>');
        content.run();
        out.append("</").append(tag).append(">\n");
    }
}
