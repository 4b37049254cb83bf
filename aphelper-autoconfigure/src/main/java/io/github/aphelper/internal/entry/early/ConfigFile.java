package io.github.aphelper.internal.entry.early;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Reads one of Boot's configuration files, if it is of the simple kind that needs none of Boot's own rules. */
final class ConfigFile {
    private ConfigFile() {}

    /** Returns the file's entries by their full keys, or null if only Boot can read the file. */
    static @Nullable Map<?, ?> read(URL file) throws IOException {
        byte[] bytes;
        try (InputStream in = file.openStream()) {
            bytes = in.readAllBytes();
        }
        String path = file.getPath();
        String text = new String(bytes, UTF_8);
        if (path.endsWith(".xml") || text.contains("#---") || text.contains("!---") || text.contains("[]=")) {
            return null;
        } else if (!path.endsWith(".properties")) {
            return YamlFile.read(text);
        }
        Properties properties = new Properties();
        properties.load(new ByteArrayInputStream(bytes));
        return properties;
    }

    /** Reads YAML. It is a separate class, so that SnakeYAML is loaded only if there is a YAML file. */
    private static final class YamlFile {

        static @Nullable Map<String, String> read(String text) {
            LoaderOptions options = new LoaderOptions();
            Map<String, String> entries = new HashMap<>();
            try {
                Node root = new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
                        .getSingleNode();
                return root == null || (root instanceof MappingNode && flatten("", root, entries)) ? entries : null;
            } catch (YAMLException severalDocumentsOrMalformed) {
                return null;
            }
        }

        /**
         * Adds a node's values under their dotted keys. Returns false for what only Boot can flatten: anchors, merges
         * and repeated keys.
         */
        private static boolean flatten(String key, Node node, Map<String, String> entries) {
            boolean simple = node.getAnchor() == null;
            if (node instanceof ScalarNode scalar) {
                String value = scalar.getValue();

                // Boot reads a null as an empty string, and converts a scalar such as 010 or yes. Such a scalar becomes
                // a placeholder below, so that EarlyProperties leaves the file to Boot if the key is one of ours.
                if (scalar.getTag().equals(Tag.NULL)) {
                    return entries.put(key, "") == null && simple;
                }
                boolean asWritten = scalar.getTag().equals(Tag.STR) || value.matches("true|false|0|[1-9]\\d{0,8}");
                return entries.put(key, asWritten ? value : "${}") == null && simple;
            } else if (node instanceof SequenceNode list) {
                if (list.getValue().isEmpty()) {
                    entries.put(key, "");
                }
                for (int i = 0; simple && i < list.getValue().size(); i++) {
                    simple = flatten(key + "[" + i + "]", list.getValue().get(i), entries);
                }
            } else {
                for (NodeTuple entry : ((MappingNode) node).getValue()) {
                    simple = simple
                            && entry.getKeyNode() instanceof ScalarNode name
                            && !name.getTag().equals(Tag.MERGE)
                            && flatten(
                                    key.isEmpty() ? name.getValue() : key + "." + name.getValue(),
                                    entry.getValueNode(),
                                    entries);
                }
            }
            return simple;
        }
    }
}
