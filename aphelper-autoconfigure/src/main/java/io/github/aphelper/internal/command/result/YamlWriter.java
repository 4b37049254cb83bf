package io.github.aphelper.internal.command.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.OutputFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;

/** Writes rows as the items of one YAML list, or a single result as the whole document. */
final class YamlWriter implements OutputFormat.RowWriter {
    /** Matches a string that both YAML 1.1 and 1.2 read as a string without quotes. All other strings are quoted. */
    private static final Pattern PLAIN =
            Pattern.compile("(?!(?i:y|n|yes|no|on|off|true|false|null)$)[\\p{L}/][\\p{L}\\p{N} _./@-]*");

    /**
     * Matches the escapes of a backslash, a line separator and a paragraph separator. Only double-quoted strings have
     * backslashes here, so each backslash starts an escape.
     */
    private static final Pattern RARE_ESCAPE = Pattern.compile("\\\\[\\\\LP]");

    private final ResultMapper mapper;
    private final OutputStream out;
    private final boolean single;
    private final Yaml yaml;
    private boolean empty = true;

    YamlWriter(ResultMapper mapper, OutputStream out, boolean single) {
        this.mapper = mapper;
        this.out = out;
        this.single = single;
        DumperOptions options = new DumperOptions();
        options.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        options.setSplitLines(false);
        options.setDereferenceAliases(true);
        this.yaml = new Yaml(new Scalars(options), options);
    }

    @Override
    public void write(@Nullable Object row) throws IOException {
        Object data = mapper.data(mapper.tree(row));
        empty = false;
        String text = yaml.dump(single ? data : Collections.singletonList(data));
        out.write(RARE_ESCAPE.matcher(text).replaceAll(YamlWriter::spellOut).getBytes(UTF_8));
        out.flush();
    }

    @Override
    public void finish() throws IOException {
        if (empty) {
            out.write("[]\n".getBytes(UTF_8));
        }
    }

    /**
     * Rewrites the short escapes of the line and the paragraph separator as Unicode escapes, because some YAML parsers,
     * such as SnakeYAML Engine, lack them.
     */
    private static String spellOut(MatchResult escape) {
        char letter = escape.group().charAt(1);
        return Matcher.quoteReplacement(letter == '\\' ? escape.group() : "\\u" + (letter == 'L' ? "2028" : "2029"));
    }

    private static final class Scalars extends Representer {
        Scalars(DumperOptions options) {
            super(options);
            representers.put(String.class, data -> text((String) data));
            for (Class<?> type : List.of(Double.class, Float.class, BigDecimal.class)) {
                representers.put(type, data -> number((Number) data));
            }
        }

        private Node text(String text) {
            boolean plain = PLAIN.matcher(text).matches() && !text.endsWith(" ");
            return representScalar(
                    Tag.STR, text, plain ? DumperOptions.ScalarStyle.PLAIN : DumperOptions.ScalarStyle.DOUBLE_QUOTED);
        }

        private Node number(Number number) {
            String digits = ResultMapper.digits(number).replace("NaN", ".nan").replace("Infinity", ".inf");
            return representScalar(digits.matches("-?\\d+") ? Tag.INT : Tag.FLOAT, digits);
        }
    }
}
