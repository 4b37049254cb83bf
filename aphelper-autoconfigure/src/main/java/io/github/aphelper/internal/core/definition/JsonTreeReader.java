package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.SourceText;
import io.github.aphelper.internal.core.python.PyNumbers;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Reads JSON with comments and trailing commas, through Jackson's streaming parser, which starts quickly. */
final class JsonTreeReader {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            // The table of canonical names would keep the name of every command and argument in memory for good.
            .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(PyNumbers.MAX_DIGITS)
                    .build())
            .build();

    private JsonTreeReader() {}

    /**
     * Returns the tree, or null after a syntax error. With {@code keepSpelling}, a number's node also keeps its
     * original text.
     */
    static @Nullable Node read(SourceText source, Reporter reporter, boolean keepSpelling) {
        TreeBuilder tree = new TreeBuilder(source, reporter);
        int offset = 0;
        try (JsonParser parser =
                FACTORY.createParser(ObjectReadContext.empty(), source.text().toCharArray())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                offset = token.isStructEnd()
                        ? offset
                        : (int) parser.currentTokenLocation().getCharOffset();
                if (tree.isComplete()) {
                    reporter.add(tree.next(offset), "text after the end of the definition", JsonErrors.UNBALANCED);
                    return null;
                }
                feed(token, parser, tree, offset, keepSpelling);
            }
        } catch (JacksonException failure) {
            TokenStreamLocation location = failure.getLocation();
            int at = location == null || location.getCharOffset() < 0 ? offset : (int) location.getCharOffset();
            JsonErrors.report(
                    failure.getOriginalMessage(), Math.min(at, source.text().length()), source, tree, reporter);
            return null;
        }
        return tree.root() == null ? new Node.Scalar(tree.next(0), null, null) : tree.root();
    }

    private static void feed(JsonToken token, JsonParser parser, TreeBuilder tree, int offset, boolean keepSpelling) {
        switch (token) {
            case START_OBJECT -> tree.startTable(offset);
            case START_ARRAY -> tree.startItems(offset);
            case END_OBJECT, END_ARRAY -> tree.end();
            case PROPERTY_NAME -> tree.key(parser.currentName(), offset);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
                tree.scalar(
                        token == JsonToken.VALUE_NUMBER_INT
                                ? PyNumbers.narrow(parser.getBigIntegerValue())
                                : PyNumbers.parseFloat(parser.getString()),
                        keepSpelling ? parser.getString() : null,
                        offset);
            case VALUE_TRUE, VALUE_FALSE -> tree.scalar(token == JsonToken.VALUE_TRUE, null, offset);
            case VALUE_NULL -> tree.scalar(null, null, offset);
            default -> tree.scalar(parser.getString(), null, offset);
        }
    }
}
