package io.github.aphelper.internal.core.help;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Reads Markdown into blocks. It is the only class that touches commonmark, which is loaded only if it is used. */
final class Markdown {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final int MAX_DEPTH = 32;

    private final UnaryOperator<StyledText> finish;

    private Markdown(UnaryOperator<StyledText> finish) {
        this.finish = finish;
    }

    /** Parses Markdown. {@code finish} fills the placeholders in each piece of text, and highlights it. */
    static List<Block> read(String source, UnaryOperator<StyledText> finish) {
        try {
            return new Markdown(finish).blocks(PARSER.parse(source), 0);
        } catch (TooDeep | StackOverflowError absurdlyNested) {
            return List.of(new Block.Verbatim(StyledText.of(source, Role.TEXT)));
        }
    }

    private List<Block> blocks(Node parent, int depth) {
        List<Block> blocks = new ArrayList<>();
        for (Node node : children(parent, depth)) {
            if (node instanceof Paragraph) {
                blocks.add(new Block.Paragraph(text(node, Role.TEXT)));
            } else if (node instanceof Heading) {
                blocks.add(new Block.Heading(text(node, Role.HEADING)));
            } else if (node instanceof ListBlock) {
                Integer start = node instanceof OrderedList numbered ? numbered.getMarkerStartNumber() : null;
                blocks.add(new Block.Items(
                        start,
                        children(node, depth).stream()
                                .map(item -> blocks(item, depth + 1))
                                .toList()));
            } else if (node instanceof BlockQuote) {
                blocks.add(new Block.Quote(blocks(node, depth + 1)));
            } else if (node instanceof TableBlock) {
                blocks.add(grid(node));
            } else if (!(node instanceof LinkReferenceDefinition)) {
                blocks.add(new Block.Verbatim(
                        finish.apply(StyledText.of(literal(node).stripTrailing(), Role.TEXT))));
            }
        }
        return blocks;
    }

    private Block grid(Node table) {
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (Node part : children(table, 0)) {
            for (Node row : children(part, 0)) {
                rows.add(children(row, 0).stream()
                        .map(TableCell.class::cast)
                        .map(cell -> new Table.Cell(
                                text(cell, cell.isHeader() ? Role.HEADING : Role.TEXT),
                                cell.getAlignment() == TableCell.Alignment.RIGHT))
                        .toList());
            }
        }
        return new Block.Grid(rows);
    }

    /**
     * Returns the text of a block that is shown verbatim. An HTML block is shown as text too, and never passed on as
     * HTML.
     */
    private static String literal(Node node) {
        if (node instanceof FencedCodeBlock code) {
            return code.getLiteral();
        } else if (node instanceof IndentedCodeBlock code) {
            return code.getLiteral();
        }
        return node instanceof HtmlBlock html ? html.getLiteral() : "---";
    }

    private StyledText text(Node parent, Role role) {
        return finish.apply(inline(parent, role.key(), new StyledText(), 0));
    }

    /** Code keeps its backticks, as in any other help text, so that it still stands out without colour. */
    private static StyledText inline(Node parent, String style, StyledText out, int depth) {
        for (Node node : children(parent, depth)) {
            if (node instanceof Text text) {
                out.add(text.getLiteral(), style);
            } else if (node instanceof Code code) {
                out.add("`", style)
                        .add(code.getLiteral(), style + " " + Role.CODE.key())
                        .add("`", style);
            } else if (node instanceof HtmlInline html) {
                out.add(html.getLiteral(), style);
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                out.add(node instanceof HardLineBreak ? "\n" : " ", style);
            } else {
                int start = out.length();
                inline(
                        node,
                        style + (node instanceof StrongEmphasis ? " bold" : node instanceof Emphasis ? " italic" : ""),
                        out,
                        depth + 1);
                String target = node instanceof Link link
                        ? link.getDestination()
                        : node instanceof Image image ? image.getDestination() : "";
                if (!target.isEmpty()
                        && !target.replaceFirst("^mailto:", "")
                                .equals(out.slice(start, out.length()).toString())) {
                    out.add(" (", style).add(target, style + " underline").add(")", style);
                }
            }
        }
        return out;
    }

    private static List<Node> children(Node parent, int depth) {
        if (depth > MAX_DEPTH) {
            throw new TooDeep();
        }
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    private static final class TooDeep extends RuntimeException {}
}
