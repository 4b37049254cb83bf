package io.github.aphelper.internal.core.definition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Keeps the reader, the JSON Schemas and the reference page in step. */
class SchemaTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root", ".."));
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_JAVA_COMMENTS).build();

    @ParameterizedTest
    @EnumSource(KnownKeys.class)
    void theSchemasHaveTheReadersKeysWithHoverText(KnownKeys vocabulary) throws IOException {
        String name = vocabulary.name().toLowerCase(Locale.ROOT);
        List<JsonNode> objects = Stream.of(schema("aphelper"), schema("decli"))
                .map(schema -> schema.at("/definitions/" + name + "/properties"))
                .filter(JsonNode::isObject)
                .toList();
        assertThat(objects).isNotEmpty().allSatisfy(properties -> {
            assertThat(properties.propertyNames()).containsExactlyInAnyOrderElementsOf(vocabulary.keys());
            assertThat(properties.values()).allMatch(property -> property.has("description"));
        });
    }

    @Test
    void theSchemasHaveTheReadersValues() throws IOException {
        for (String pointer : List.of("aphelper/argument/meta", "decli/decli_argument/decli_parser")) {
            String[] parts = pointer.split("/");
            JsonNode definitions = schema(parts[0]).get("definitions");
            assertThat(values(definitions.get(parts[1]), "action"))
                    .containsExactlyElementsOf(ArgumentReader.ACTIONS.keySet());
            assertThat(values(definitions.get(parts[1]), "type"))
                    .containsExactlyElementsOf(ValueSpecReader.TYPES.keySet());
            assertThat(values(definitions.get(parts[2]), "formatter_class"))
                    .containsExactlyElementsOf(CommandSettings.FORMATTERS.keySet());
        }
    }

    @Test
    void theReferencePagesNameEveryKeyAndValue() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/definition.md"))
                + Files.readString(ROOT.resolve("docs/argument-keys.md"))
                + Files.readString(ROOT.resolve("docs/rules.md"));
        Set<String> names = new TreeSet<>();
        Stream.of(KnownKeys.values()).forEach(vocabulary -> names.addAll(vocabulary.keys()));
        Stream.of(ArgumentReader.ACTIONS, ValueSpecReader.TYPES, CommandSettings.FORMATTERS)
                .forEach(known -> names.addAll(known.keySet()));
        assertThat(names).allSatisfy(name -> assertThat(page).contains("`" + name + "`"));
        List<String> listed = Pattern.compile("(?m)^\\| `([\\w$]+)`")
                .matcher(page)
                .results()
                .map(row -> row.group(1))
                .toList();
        assertThat(names).as("the first column of the page's tables").containsAll(listed);
    }

    @Test
    void theSchemasAcceptRealDefinitionsAndRejectTypos() throws IOException {
        Path demo = ROOT.resolve("demo-app/src/main/resources");
        assertThat(errors("aphelper", Files.readString(demo.resolve("cli.jsonc"))))
                .isEmpty();
        assertThat(errors("aphelper", Files.readString(demo.resolve("files.jsonc"))))
                .isEmpty();
        assertThat(errors("decli", Files.readString(demo.resolve("git.json")))).isEmpty();
        for (String line : new ClassPathResource("conformance/generated.jsonl")
                .getContentAsString(UTF_8)
                .lines()
                .toList()) {
            assertThat(errors("aphelper", JSON.readTree(line).get("definition").toString()))
                    .isEmpty();
        }
        assertThat(errors("aphelper", "{\"args\": {\"a\": {\"hlep\": \"x\"}}}")).isNotEmpty();
        assertThat(errors("decli", "{\"arguments\": [{\"action\": \"stroe\"}]}"))
                .isNotEmpty();
    }

    private static List<?> errors(String format, String definition) throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(schema(format).toString());
        return schema.validate(JSON.readTree(definition).toString(), InputFormat.JSON);
    }

    private static List<String> values(JsonNode object, String key) {
        return object.at("/properties/" + key + "/anyOf/0/enum")
                .valueStream()
                .filter(JsonNode::isString)
                .map(JsonNode::asString)
                .toList();
    }

    private static JsonNode schema(String format) throws IOException {
        return JSON.readTree(
                new ClassPathResource("META-INF/aphelper/" + format + ".schema.json").getContentAsString(UTF_8));
    }
}
