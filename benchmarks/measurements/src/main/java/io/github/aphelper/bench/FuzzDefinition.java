package io.github.aphelper.bench;

import io.github.aphelper.Cli;
import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.core.completion.CompletionScript;
import io.github.aphelper.internal.core.completion.ShellDialect;
import io.github.aphelper.internal.core.definition.DefinitionLoader;
import io.github.aphelper.internal.core.definition.Location;
import io.github.aphelper.internal.core.docs.DocFormat;
import io.github.aphelper.internal.core.help.Layout;
import io.github.aphelper.internal.core.help.Theme;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.CliAccess;
import io.github.aphelper.internal.core.text.TextWidth;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Jazzer's target for the reader: any bytes give a definition whose help and documents can be written, or are refused.
 */
public final class FuzzDefinition {
    private FuzzDefinition() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Cli cli;
        try {
            cli = CliAccess.cli(DefinitionLoader.load(new InMemory(new ByteArrayInputStream(bytes))));
        } catch (DefinitionException refused) {
            return;
        }
        Program program = CliAccess.program(cli);
        program.route().tree().forEach(route -> cli.parse(route.names()));
        DocFormat format = List.of(DocFormat.values()).get(bytes.length % DocFormat.values().length);
        Layout layout = new Layout(
                1 + bytes.length % 100, TextWidth.CELLS, UnaryOperator.identity(), Layout.Highlight.standard());
        format.write(program, program.route(), true, layout, Theme.standard(), LocalDate.EPOCH);
        CompletionScript.write(program, ShellDialect.BASH);
    }

    /** A file that can include only itself, so that the fuzzer reaches no other. */
    private record InMemory(InputStream open) implements Location {
        @Override
        public String name() {
            return "fuzz";
        }

        @Override
        public String identity() {
            return name();
        }

        @Override
        public Location sibling(String relative) {
            return this;
        }
    }
}
