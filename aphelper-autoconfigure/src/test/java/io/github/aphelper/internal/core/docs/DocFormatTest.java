package io.github.aphelper.internal.core.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Cli;
import io.github.aphelper.internal.core.help.Layout;
import io.github.aphelper.internal.core.help.Theme;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.CliAccess;
import io.github.aphelper.internal.core.text.TextWidth;
import java.io.StringReader;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.InputSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class DocFormatTest {
    private static final String NASTY = ".so <script>alert(1)</script> *x* [a](b) \\fB &amp; # 1. é";

    private final Program program = CliAccess.program(Cli.fromText("""
            meta: {prog: tool, description: '@', show_rules: true}
            args: {key: {long: --key, secret: true, default: hunter2, metavar: '<b>', help: '@ %(default)s'}}
            subcommands:
              '<i>': {meta: {help: '@', markdown: true, epilog: '<script>raw</script>'}}
              other: {meta: {description: the other one}}
              unseen: {meta: {hidden: true}}
            """.replace("@", NASTY)));

    @Test
    void markdownRendersBackToTheText() {
        String html =
                HtmlRenderer.builder().build().render(Parser.builder().build().parse(write(DocFormat.MARKDOWN)));
        assertThat(html)
                .contains(
                        "<p>" + NASTY.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</p>",
                        "<a href=\"#tool-other\">",
                        "<h2>tool other</h2>")
                .doesNotContain("<script", "<i>", "<b>");
    }

    @Test
    void htmlIsSelfContainedAndItsLinksLeadSomewhere() {
        String html = write(DocFormat.HTML);
        assertThat(html).doesNotContain("<script", "<i>", "<b>", "src=", "http").contains("&#60;script&#62;alert(1)");
        assertThat(Pattern.compile("href=\"#(.*?)\"").matcher(html).results().map(link -> link.group(1)))
                .isNotEmpty()
                .allMatch(id -> html.contains("id=\"" + id + "\""));
    }

    @Test
    void svgIsWellFormedAndHoldsTheText() throws Exception {
        var picture = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(write(DocFormat.SVG))));
        assertThat(picture.getDocumentElement().getTextContent()).contains(NASTY);
    }

    @Test
    void theManPageHoldsNoRequestOfTheDefinitions() {
        assertThat(write(DocFormat.MAN))
                .startsWith(".TH \"TOOL\" 1 2026-01-31 ")
                .contains("\\&.so <script>", "\\efB", "\\[u00E9]")
                .doesNotContain("\n.so");
    }

    @Test
    void jsonHoldsTheWholeModel() {
        JsonNode root = new JsonMapper().readTree(write(DocFormat.JSON)).get("command");
        assertThat(root.get("description").asString()).isEqualTo(NASTY);
        assertThat(root.at("/arguments/1/flags")).hasToString("[\"--key\"]");
        assertThat(root.at("/commands/2/hidden").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @EnumSource(DocFormat.class)
    void noFormatShowsASecretAndEachCanShowOneCommand(DocFormat format) {
        assertThat(write(format)).doesNotContain("hunter2");
        assertThat(write(format).contains("unseen")).isEqualTo(format == DocFormat.JSON);
        assertThat(write(format, program.route().follow(List.of("other")), false))
                .contains("one")
                .doesNotContain("alert");
    }

    private String write(DocFormat format) {
        return write(format, program.route(), true);
    }

    private String write(DocFormat format, Route route, boolean whole) {
        Layout layout = new Layout(80, TextWidth.CELLS, UnaryOperator.identity(), Layout.Highlight.standard());
        return format.write(program, route, whole, layout, Theme.standard(), LocalDate.of(2026, 1, 31));
    }
}
