package io.github.aphelper.internal.definition;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.model.Command;
import io.github.aphelper.internal.model.Program;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads a definition. Each method throws {@link InvalidDefinitionException} with all the faults that it finds. */
public final class Definitions {
    /** The name of a definition that has no file, and of its program unless it has another. */
    private static final String NAMELESS = "cli";

    private final Faults faults = new Faults();
    private final Sources sources = new Sources(faults);

    private Definitions() {}

    public static Program load(Location location) {
        Definitions definitions = new Definitions();
        String name = location.name();
        String file = name.substring(
                Math.max(name.lastIndexOf('/'), Math.max(name.lastIndexOf('\\'), name.lastIndexOf(':'))) + 1);
        int dot = file.lastIndexOf('.');
        return definitions.build(definitions.sources.read(location), dot > 0 ? file.substring(0, dot) : file);
    }

    public static Program load(String text) {
        Definitions definitions = new Definitions();
        return definitions.build(definitions.sources.read("definition", text), NAMELESS);
    }

    public static Program load(Map<String, ?> map) {
        Definitions definitions = new Definitions();
        return definitions.build(definitions.sources.read("definition", map), NAMELESS);
    }

    private Program build(@Nullable Node tree, String defaultName) {
        if (tree == null) {
            faults.throwIfAny();
        } else if (tree.isNull()) {
            throw faults.fatal(tree.place(), "the definition is empty", "start with {\"meta\": {}}");
        }
        Node root = sources.resolve(requireNonNull(tree));
        boolean aphelper = root.asEntries(faults).containsKey("meta");
        Declarations declarations = new Declarations(faults);
        Draft draft;
        if (aphelper) {
            AphelperFormat format = new AphelperFormat(sources, faults);
            draft = format.read(root);
            format.sets().forEach(declarations::parent);
        } else {
            draft = new DecliFormat(sources, faults).read(root);
        }
        Assembler assembler = new Assembler(faults, declarations, aphelper);
        Command command = assembler.root(draft);
        faults.throwIfAny();
        return new Program(command, defaultName, assembler.secrets(), sources.included(), faults.warnings());
    }
}
