package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.SourceText;
import io.github.aphelper.internal.core.python.PyNumbers;
import io.github.aphelper.internal.core.python.PyValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Reads YAML 1.2 from SnakeYAML Engine's events, so that no value is ever retyped. A scalar without quotes is a number, a boolean
 * or null only if it is spelt exactly as that value prints; {@code no}, {@code 1.10} and {@code 010} stay text.
 */
final class YamlTreeReader {
    private static final String MERGE = "<<";

    /** Limits the length of a line, because SnakeYAML's time grows quadratically with it. */
    private static final int MAX_LINE = 1024 * 1024;

    private static final int BUFFER = 16 * 1024;
    private static final Pattern ESCAPE = Pattern.compile("\\\\.");

    /** A character for private use, which stands for a backslash while the parser reads. */
    private static final String HIDDEN = "\uF8F0";

    private final SourceText source;
    private final Reporter reporter;
    private final TreeBuilder tree;
    private final Map<String, Node> anchors = new HashMap<>();
    private final List<String> openAnchors = new ArrayList<>();
    /** The open objects that have a merge key. In quotes, {@code <<} is a key like any other. */
    private final Set<@Nullable Node> merging = Collections.newSetFromMap(new IdentityHashMap<>());

    private int lastIndex;
    private int lastOffset;

    private YamlTreeReader(SourceText source, Reporter reporter) {
        this.source = source;
        this.reporter = reporter;
        this.tree = new TreeBuilder(source, reporter);
    }

    /** The tree, or null after a syntax error. */
    static @Nullable Node read(SourceText source, Reporter reporter) {
        return new YamlTreeReader(source, reporter).read();
    }

    /**
     * Replaces tab indents, which YAML forbids, with spaces. It does so only if no line starts with a space, because
     * then the nesting is unambiguous.
     */
    static SourceText withoutTabIndents(SourceText source) {
        String text = source.text();
        if (!text.contains("\n\t") || text.contains("\n ")) {
            return source;
        }
        return new SourceText(
                source.name(),
                Pattern.compile("\n\t++")
                        .matcher(text)
                        .replaceAll(tabs -> tabs.group().replace("\t", "  ")));
    }

    private @Nullable Node read() {
        for (int start = 0; start < source.text().length(); ) {
            int end = lineEnd(start);
            if (end - start > MAX_LINE) {
                refuse(start, "a line of YAML is longer than 1 MiB", "break it up");
                return null;
            }
            start = end + 1;
        }
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(BUFFER)
                .build();
        try {
            ParserImpl parser = new ParserImpl(settings, new StreamReader(settings, hideEscapes(source.text())));
            while (!parser.checkEvent(Event.ID.StreamEnd)) {
                if (!feed(parser.next())) {
                    return null;
                }
            }
            return tree.root() == null ? new Node.Scalar(tree.next(0), null, null) : tree.root();
        } catch (MarkedYamlEngineException failure) {
            String problem = String.valueOf(failure.getProblem());
            boolean unfinished = problem.contains("end of stream") || problem.contains("could not find");
            Mark mark = (unfinished && failure.getContextMark().isPresent()
                            ? failure.getContextMark()
                            : failure.getProblemMark())
                    .orElseThrow();
            boolean tab = problem.contains("TAB");
            int offset = offset(mark);
            reporter.add(
                    tree.next(offset), tab ? "a tab, which YAML does not allow here" : problem, fix(problem, offset));
        } catch (ReaderException failure) {
            int offset = Math.max(0, source.text().indexOf(failure.getCodePoint()));
            reporter.add(tree.next(offset), "a character that YAML does not allow", "remove it");
        } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException failure) {
            reporter.add(tree.next(lastOffset), "malformed YAML after this point", "check the escapes in quoted text");
        }
        return null;
    }

    /** Adds one parser event to the tree. Returns whether reading can go on. */
    private boolean feed(Event event) {
        int offset = offset(event.getStartMark().orElseThrow());
        if (event instanceof ScalarEvent scalar) {
            return scalar(scalar, offset);
        } else if (event instanceof NodeEvent && tree.isComplete()) {
            return refuse(offset, "a second YAML document", "keep one document in the file");
        } else if (event instanceof AliasEvent alias
                && tree.wantsKey()
                && anchors.get(anchor(alias)) instanceof Node.Scalar key) {
            tree.key(ValueSpecReader.spelling(key), offset);
        } else if (event instanceof NodeEvent && tree.wantsKey()) {
            return refuse(offset, "a key must be text", "put it in quotes");
        } else if (event instanceof AliasEvent alias) {
            Node target = anchors.get(anchor(alias));
            if (target == null) {
                return openAnchors.contains(anchor(alias))
                        ? refuse(
                                offset,
                                "the alias *" + anchor(alias) + " stands inside its own anchor",
                                "break the cycle")
                        : refuse(
                                offset,
                                "no anchor &" + anchor(alias) + " above",
                                Diagnostic.nearest(anchor(alias), anchors.keySet()));
            }
            tree.repeat(target, offset);
        } else if (event instanceof CollectionStartEvent start) {
            openAnchors.add(anchor(start));
            if (start instanceof MappingStartEvent) {
                tree.startTable(offset);
            } else {
                tree.startItems(offset);
            }
        } else if (event instanceof CollectionEndEvent) {
            remember(openAnchors.remove(openAnchors.size() - 1), merged(tree.end()));
        }
        return true;
    }

    private boolean scalar(ScalarEvent event, int offset) {
        String text = restoreEscapes(event);
        if (tree.isComplete()) {
            return text.isEmpty() || refuse(offset, "a second YAML document", "keep one document in the file");
        } else if (event.getTag()
                .filter(tag -> !tag.equals("tag:yaml.org,2002:str"))
                .isPresent()) {
            return refuse(
                    offset,
                    "YAML tags other than !!str are not supported",
                    "remove the tag, or quote text that starts with '!'");
        } else if (tree.wantsKey()) {
            remember(anchor(event), new Node.Scalar(tree.next(offset), text, null));
            if (text.equals(MERGE) && event.isPlain() && event.getTag().isEmpty()) {
                merging.add(tree.innermost());
            }
            tree.key(text, offset);
        } else if (event.isPlain() && event.getTag().isEmpty()) {
            remember(anchor(event), tree.scalar(plainValue(text), text, offset));
        } else {
            remember(anchor(event), tree.scalar(text, null, offset));
        }
        return true;
    }

    private static @Nullable Object plainValue(String text) {
        return switch (text) {
            case "", "~", "null" -> null;
            case "true", "false", "True", "False" -> Boolean.valueOf(text);
            default -> {
                Object number = text.contains(".") ? PyNumbers.parseFloat(text) : PyNumbers.parseInt(text);
                yield number != null && PyValues.str(number).equals(text) ? number : text;
            }
        };
    }

    /** Applies the merge key: entries of the merged objects come first, and the object's own win. */
    private Node merged(Node node) {
        if (node instanceof Node.Table table && merging.remove(table)) {
            Node merge = requireNonNull(table.entries().remove(MERGE));
            Map<String, Node> taken = new LinkedHashMap<>();
            for (Node part : merge instanceof Node.Items list ? list.items() : List.of(merge)) {
                if (part instanceof Node.Table other) {
                    other.entries().forEach(taken::putIfAbsent);
                } else {
                    reporter.add(part.place(), "only objects can be merged", "write <<: *anchor");
                }
            }
            taken.putAll(table.entries());
            table.entries().clear();
            table.entries().putAll(taken);
        }
        return node;
    }

    /** Hides the escapes {@code \L} and {@code \P} from the parser, which rejects them although YAML defines them. */
    private static String hideEscapes(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(escape.group().replaceFirst("\\\\(?=[LP])", HIDDEN)));
    }

    private static String restoreEscapes(ScalarEvent event) {
        return event.getScalarStyle() == ScalarStyle.DOUBLE_QUOTED
                ? event.getValue().replace(HIDDEN + "L", "\u2028").replace(HIDDEN + "P", "\u2029")
                : event.getValue().replace(HIDDEN + "L", "\\L").replace(HIDDEN + "P", "\\P");
    }

    /** Returns the name of the event's anchor, or an empty text if it has none. */
    private static String anchor(NodeEvent event) {
        return event.getAnchor().map(Anchor::getValue).orElse("");
    }

    private void remember(String anchor, Node node) {
        if (!anchor.isEmpty()) {
            anchors.put(anchor, node);
        }
    }

    private boolean refuse(int offset, String message, String fix) {
        reporter.add(tree.next(offset), message, fix);
        return false;
    }

    /**
     * Converts a mark, which counts code points, to an offset. Marks arrive nearly in order, so this counts from the
     * previous one.
     */
    private int offset(Mark mark) {
        lastOffset = source.text().offsetByCodePoints(lastOffset, mark.getIndex() - lastIndex);
        lastIndex = mark.getIndex();
        return lastOffset;
    }

    private int lineEnd(int offset) {
        int found = source.text().indexOf('\n', offset);
        return found < 0 ? source.text().length() : found;
    }

    private String fix(String problem, int offset) {
        if (problem.contains("TAB")) {
            return "indent with spaces throughout";
        } else if (!fixForPastedText(source, offset).isEmpty()) {
            return fixForPastedText(source, offset);
        } else if (problem.contains("escape")) {
            return "write a backslash as \\\\, or use single quotes";
        } else if (problem.contains("end of stream") || problem.contains("<stream end>")) {
            return "add the closing quote or bracket";
        }
        return "check the indentation, and quote text that holds ': ' or starts with one of % @ * [ { `";
    }

    /**
     * Returns a fix for a Markdown fence or a no-break space that was pasted from a web page or a chat, or else an
     * empty text.
     */
    static String fixForPastedText(SourceText source, int offset) {
        String line = source.text()
                .substring(source.text().lastIndexOf('\n', offset - 1) + 1)
                .lines()
                .findFirst()
                .orElse("");
        return line.startsWith("```")
                ? JsonErrors.FENCE
                : line.indexOf('\u00a0') >= 0 ? "replace the no-break space in this line by an ordinary one" : "";
    }
}
