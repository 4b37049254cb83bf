package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Texts;
import io.github.aphelper.internal.core.text.FileErrors;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the resource bundles that a definition names, and checks that they have every key that its texts ask for. */
final class BundleLoader {
    private final SourceLoader sources;
    private final Reporter reporter;
    private final Map<String, Location> bases = new LinkedHashMap<>();

    BundleLoader(SourceLoader sources, Reporter reporter) {
        this.sources = sources;
        this.reporter = reporter;
    }

    /** Adds a command's {@code resource_bundle}, if it has one. */
    void add(Fields settings) {
        String name = settings.text("resource_bundle");
        Place place = settings.place("resource_bundle");
        try {
            for (Location base :
                    name == null ? List.<Location>of() : sources.find(name + BundleTexts.EXTENSION, place, false)) {
                BundleTexts.read(base);
                sources.noteVariants(base);
                bases.put(base.identity(), base);
            }
        } catch (IOException | IllegalArgumentException failure) {
            reporter.add(
                    place,
                    "cannot read '" + name + BundleTexts.EXTENSION + "': " + FileErrors.reason(failure),
                    "name it without its extension, relative to this file");
        }
    }

    Texts finish() {
        if (bases.isEmpty()) {
            return Texts.AS_WRITTEN;
        }
        BundleTexts texts = new BundleTexts(List.copyOf(bases.values()), Locale.ROOT, new ConcurrentHashMap<>());
        sources.trees().forEach(tree -> check(tree, texts.entries().keySet()));
        return texts.in(Locale.getDefault());
    }

    private void check(Node node, Set<String> keys) {
        if (node instanceof Node.Table table) {
            table.entries().values().forEach(value -> check(value, keys));
        } else if (node instanceof Node.Items list) {
            list.items().forEach(item -> check(item, keys));
        } else if (node.data() instanceof String text) {
            BundleTexts.REFERENCE
                    .matcher(text)
                    .results()
                    .map(reference -> reference.group(1))
                    .filter(key -> !keys.contains(key))
                    .forEach(key -> reporter.add(
                            node.place(),
                            "the resource bundle has no key '" + key + "'",
                            Diagnostic.nearest(key, keys)));
        }
    }
}
