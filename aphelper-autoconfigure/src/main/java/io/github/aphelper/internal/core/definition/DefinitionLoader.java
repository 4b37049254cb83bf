package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Texts;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loads a definition. Each method throws {@link DefinitionException} with all the faults that it finds. */
public final class DefinitionLoader {
    /** The name of a definition that has no file. */
    private static final String FILELESS = "definition";

    /** The default program name of a definition that has no file. */
    private static final String NAMELESS = "cli";

    private final Reporter reporter = new Reporter();
    private final SourceLoader sources = new SourceLoader(reporter, false);

    private DefinitionLoader() {}

    public static Program load(Location location) {
        String file = location.fileName();
        int dot = file.lastIndexOf('.');
        return load(location.name(), dot > 0 ? file.substring(0, dot) : file, sources -> sources.read(location));
    }

    public static Program load(String text) {
        return load(FILELESS, NAMELESS, sources -> sources.read(FILELESS, text));
    }

    public static Program load(Map<String, ?> map) {
        return load(FILELESS, NAMELESS, sources -> sources.read(FILELESS, map));
    }

    /**
     * Loads the definition, and reports an OutOfMemoryError as a fault. The half-built model is garbage by then, so
     * there is enough memory for the report.
     */
    private static Program load(String name, String defaultName, Function<SourceLoader, @Nullable Node> reader) {
        try {
            return new DefinitionLoader().build(reader, defaultName);
        } catch (OutOfMemoryError tooLarge) {
            throw new Reporter()
                    .fatal(Place.of(name), "the definition does not fit into memory", "raise the JVM's -Xmx");
        }
    }

    private Program build(Function<SourceLoader, @Nullable Node> reader, String defaultName) {
        Node tree = reader.apply(sources);
        if (tree == null) {
            reporter.throwIfAny();
        } else if (tree.isNull()) {
            throw reporter.fatal(tree.place(), "the definition is empty", "start with {\"meta\": {}}");
        }
        Includes includes = new Includes(sources, reporter);
        BundleLoader bundles = new BundleLoader(sources, reporter);
        Node root = includes.resolve(requireNonNull(tree));
        boolean aphelper = root.asEntries(reporter).containsKey("meta");
        if (!aphelper && lacksOnlyMeta(root)) {
            throw reporter.fatal(
                    root.place(),
                    "the top-level \"meta\" is missing",
                    "add \"meta\": {}; without it, the file is read in decli's format");
        }
        ArgumentDeclarer declarations = new ArgumentDeclarer(reporter);
        CommandAssembler assembler = new CommandAssembler(reporter, declarations, bundles, aphelper);
        Command command;
        if (aphelper) {
            AphelperFormat format = new AphelperFormat(includes, reporter);
            command = assembler.root(format.read(root));
            format.sets().forEach(declarations::parent);
        } else {
            command = assembler.root(new DecliFormat(includes, reporter).read(root));
        }
        Texts texts = bundles.finish();
        reporter.throwIfAny();
        return new Program(
                command,
                defaultName,
                assembler.secrets(),
                sources.included(),
                aphelper ? "aphelper" : "decli",
                reporter.warnings(),
                texts);
    }

    /** Whether the root has arguments or commands by name, as only aphelper's format has them. */
    private static boolean lacksOnlyMeta(Node root) {
        return root instanceof Node.Table table
                && !table.entries().containsKey("arguments")
                && (table.entries().get("args") instanceof Node.Table
                        || table.entries().get("subparsers") instanceof Node.Table
                        || (table.entries().get("subcommands") instanceof Node.Table commands
                                && !(commands.entries().get("commands") instanceof Node.Items)
                                && commands.entries().values().stream().anyMatch(Node.Table.class::isInstance)));
    }
}
