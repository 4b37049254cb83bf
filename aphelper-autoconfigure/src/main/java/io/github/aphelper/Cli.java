package io.github.aphelper;

import io.github.aphelper.internal.Internal;
import io.github.aphelper.internal.definition.Definitions;
import io.github.aphelper.internal.definition.InvalidDefinitionException;
import io.github.aphelper.internal.definition.Location;
import io.github.aphelper.internal.help.Display;
import io.github.aphelper.internal.help.Layout;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.outcome.Interpreter;
import io.github.aphelper.internal.parse.Surroundings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A loaded definition. It is immutable, needs no Spring context and binds no beans. Declared as a bean, it takes the
 * place of {@code aphelper.definition}.
 *
 * <pre>{@code
 * Outcome outcome = Cli.load(Path.of("cli.jsonc")).parse(List.of("hello", "world", "test"));
 * }</pre>
 */
public final class Cli {
    private static final Surroundings PROCESS = new Surroundings() {
        @Override
        public @Nullable String environmentVariable(String name) {
            return System.getenv(name);
        }

        @Override
        public boolean mayDrainPipes() {
            return true;
        }

        @Override
        public @Nullable String property(String key) {
            return key.isEmpty() ? null : System.getProperty(key);
        }
    };

    private final Interpreter interpreter;

    private Cli(Program program, int columns) {
        Display display = Display.plain(columns);
        this.interpreter = new Interpreter(program, () -> display, () -> display, PROCESS);
    }

    /**
     * Loads a JSON, JSONC or YAML file in aphelper's or decli's format.
     *
     * @throws DefinitionException with every fault of the file
     */
    public static Cli load(Path file) {
        return load(Location.of(file));
    }

    /** Loads a file from wherever it is. */
    @Internal
    public static Cli load(Location location) {
        return checked(() -> Definitions.load(location));
    }

    /**
     * Reads a definition from JSON, JSONC or YAML text.
     *
     * @throws DefinitionException with every fault of the text
     */
    public static Cli fromText(String text) {
        return checked(() -> Definitions.load(text));
    }

    /**
     * Reads a definition from maps, lists and scalars. Help follows the order of the maps, so use ordered ones.
     *
     * @throws DefinitionException with every fault of the definition
     */
    public static Cli fromMap(Map<String, ?> definition) {
        return checked(() -> Definitions.load(definition));
    }

    /** The same definition with {@link #parse} wrapping its text to this many columns instead of 80. */
    public Cli withColumns(int columns) {
        if (columns < 1) {
            throw new IllegalArgumentException("columns must be positive, not " + columns);
        }
        return new Cli(program(), columns);
    }

    /**
     * Parses a command line and checks the rules. The outcome is plain text, and nothing is printed. Without a context,
     * {@code property} reads system properties, a {@code bean:} type leaves text and a {@code bean:} action stores.
     */
    public Outcome parse(List<String> args) {
        return interpreter.interpret(args);
    }

    /** The model. */
    @Internal
    public Program program() {
        return interpreter.program();
    }

    private static Cli checked(Supplier<Program> reader) {
        try {
            return new Cli(reader.get(), Layout.STANDARD_COLUMNS);
        } catch (InvalidDefinitionException invalid) {
            throw new DefinitionException(String.valueOf(invalid.getMessage()));
        }
    }
}
