package io.github.aphelper.internal.core.outcome;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Cli;
import io.github.aphelper.internal.core.model.Program;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets the library get at a {@link Cli}'s model without a public method on {@code Cli}, which registers itself here.
 */
public final class CliAccess {
    private static @Nullable Function<Cli, Program> programOf;
    private static @Nullable Function<Program, Cli> cliOf;

    private CliAccess() {}

    public static void register(Function<Cli, Program> program, Function<Program, Cli> cli) {
        programOf = program;
        cliOf = cli;
    }

    public static Program program(Cli cli) {
        return requireNonNull(programOf).apply(cli);
    }

    public static Cli cli(Program program) {
        try {
            MethodHandles.lookup().ensureInitialized(Cli.class);
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException(impossible);
        }
        return requireNonNull(cliOf).apply(program);
    }
}
