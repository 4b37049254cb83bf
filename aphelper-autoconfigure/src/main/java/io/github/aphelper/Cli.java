package io.github.aphelper;

import io.github.aphelper.internal.command.binding.SpringTypeConverter;
import io.github.aphelper.internal.core.definition.ConfigFileReader;
import io.github.aphelper.internal.core.definition.DefinitionLoader;
import io.github.aphelper.internal.core.definition.Location;
import io.github.aphelper.internal.core.help.Display;
import io.github.aphelper.internal.core.help.Layout;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.CliAccess;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.outcome.TypeConverter;
import io.github.aphelper.internal.core.parse.ParseContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A loaded definition, which parses command lines. It is immutable, calls no bean and works without Spring on the class
 * path. Declared as a bean, it takes the place of {@code aphelper.definition}.
 *
 * <pre>{@code
 * Outcome outcome = Cli.load(Path.of("cli.yaml")).parse(List.of("greet", "--name", "Ada"));
 * if (outcome instanceof Outcome.Invocation invocation) {
 *     String name = invocation.arguments().getString("name");
 * }
 * }</pre>
 *
 * @since 0.1.0
 */
public final class Cli {
    private static final ParseContext PROCESS = new ParseContext() {
        @Override
        public @Nullable String environmentVariable(String name) {
            return System.getenv(name);
        }

        @Override
        public ConfigValue.Section readConfig(Path file, Consumer<ConfigValue.Section> checkHead)
                throws ConfigValue.Unreadable {
            return ConfigFileReader.read(file, checkHead);
        }

        @Override
        public boolean mayReadPipes() {
            return true;
        }

        @Override
        public @Nullable String property(String key) {
            return key.isEmpty() ? null : System.getProperty(key);
        }
    };

    static {
        CliAccess.register(cli -> cli.interpreter.program(), Cli::new);
    }

    private final LineInterpreter interpreter;

    private Cli(Program program) {
        this(program, Layout.STANDARD_COLUMNS);
    }

    private Cli(Program program, int columns) {
        Display display = Display.plain(columns);
        this.interpreter = new LineInterpreter(program, () -> display, () -> display, PROCESS, Cli::converter, false);
    }

    /**
     * Loads a definition in aphelper's or decli's format.
     *
     * @param file a JSON, JSONC or YAML file
     * @throws DefinitionException with the faults that were found in the file
     */
    public static Cli load(Path file) {
        return new Cli(DefinitionLoader.load(Location.of(file)));
    }

    /**
     * Reads a definition from text. Its includes are relative to the working directory.
     *
     * @param text JSON, JSONC or YAML
     * @throws DefinitionException with the faults that were found in the text
     */
    public static Cli fromText(String text) {
        return new Cli(DefinitionLoader.load(text));
    }

    /**
     * Reads a definition that was built in code.
     *
     * @param definition maps, lists and scalars. Help follows the order of the maps, so use ordered ones
     * @throws DefinitionException with the faults that were found in the definition
     */
    public static Cli fromMap(Map<String, ?> definition) {
        return new Cli(DefinitionLoader.load(definition));
    }

    /**
     * Returns the same definition with another width for the help and errors of {@link #parse}.
     *
     * @param columns a positive width, in place of 80
     */
    public Cli withColumns(int columns) {
        if (columns < 1) {
            throw new IllegalArgumentException("columns must be positive, not " + columns);
        }
        return new Cli(interpreter.program(), columns);
    }

    /**
     * Parses a command line and checks the rules. Nothing is printed and nothing runs. As there are no beans here,
     * {@code property} reads system properties, a {@code bean:} type leaves the value as text, and a {@code bean:}
     * action just stores the value.
     *
     * @param args the words after the program's name
     * @return the command and its values, or else the plain text and exit code of help, a version or an error
     */
    public Outcome parse(List<String> args) {
        return interpreter.interpret(args);
    }

    private static TypeConverter converter() {
        try {
            Class.forName(
                    "org.springframework.boot.convert.ApplicationConversionService", false, Cli.class.getClassLoader());
            return SpringTypeConverter.standard();
        } catch (ClassNotFoundException | LinkageError withoutBoot) {
            return new TypeConverter(Path.of(""));
        }
    }
}
