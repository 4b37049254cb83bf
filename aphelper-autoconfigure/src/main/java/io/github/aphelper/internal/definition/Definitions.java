package io.github.aphelper.internal.definition;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.model.Command;
import io.github.aphelper.internal.model.Place;
import io.github.aphelper.internal.model.Program;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Loads a definition. Each method throws {@link InvalidDefinitionException} with all the faults that it finds. */
public final class Definitions {
    /** The name of a definition that has no file. */
    private static final String FILELESS = "definition";

    /** The name of its program, unless it has another. */
    private static final String NAMELESS = "cli";

    private final Faults faults = new Faults();
    private final Sources sources = new Sources(faults);

    private Definitions() {}

    public static Program load(Location location) {
        String name = location.name();
        String file = name.substring(
                Math.max(name.lastIndexOf('/'), Math.max(name.lastIndexOf('\\'), name.lastIndexOf(':'))) + 1);
        int dot = file.lastIndexOf('.');
        return load(name, dot > 0 ? file.substring(0, dot) : file, sources -> sources.read(location));
    }

    public static Program load(String text) {
        return load(FILELESS, NAMELESS, sources -> sources.read(FILELESS, text));
    }

    public static Program load(Map<String, ?> map) {
        return load(FILELESS, NAMELESS, sources -> sources.read(FILELESS, map));
    }

    /** All that was read is garbage once the error has unwound, so there is room to report it. */
    private static Program load(String name, String defaultName, Function<Sources, @Nullable Node> reader) {
        try {
            return new Definitions().build(reader, defaultName);
        } catch (OutOfMemoryError tooLarge) {
            throw new Faults().fatal(Place.of(name), "the definition does not fit into memory", "raise the JVM's -Xmx");
        }
    }

    private Program build(Function<Sources, @Nullable Node> reader, String defaultName) {
        Node tree = reader.apply(sources);
        if (tree == null) {
            faults.throwIfAny();
        } else if (tree.isNull()) {
            throw faults.fatal(tree.place(), "the definition is empty", "start with {\"meta\": {}}");
        }
        Node root = sources.resolve(requireNonNull(tree));
        boolean aphelper = root.asEntries(faults).has("meta");
        Declarations declarations = new Declarations(faults);
        Assembler assembler = new Assembler(faults, declarations, aphelper);
        Command command;
        if (aphelper) {
            AphelperFormat format = new AphelperFormat(sources, faults);
            command = assembler.root(format.read(root));
            format.sets().forEach(declarations::parent);
        } else {
            command = assembler.root(new DecliFormat(sources, faults).read(root));
        }
        faults.throwIfAny();
        return new Program(command, defaultName, assembler.secrets(), sources.included(), faults.warnings());
    }
}
