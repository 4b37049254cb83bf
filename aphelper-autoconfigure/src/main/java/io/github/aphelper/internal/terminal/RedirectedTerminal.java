package io.github.aphelper.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A caller's terminal, as a command with redirected streams sees it.
 *
 * @param input the file that standard input comes from, or null if it is unchanged
 * @param output where standard output goes
 * @param outputFile the file of {@link Output#FILE}
 * @param beforeQuestion frees the terminal for a question
 */
public record RedirectedTerminal(
        CallerTerminal base,
        @Nullable Path input,
        Output output,
        @Nullable Path outputFile,
        Runnable beforeQuestion) implements CallerTerminal {
    /** Where standard output goes. A pager counts as the terminal, but the user may quit it before the output ends. */
    public enum Output {
        UNCHANGED,
        PAGER,
        PIPE,
        FILE
    }

    @Override
    public boolean isTerminal(StandardStream stream) {
        return !isRedirected(stream) && base.isTerminal(stream);
    }

    @Override
    public boolean understandsEscapes(StandardStream stream) {
        return !isRedirected(stream) && base.understandsEscapes(stream);
    }

    private boolean isRedirected(StandardStream stream) {
        return stream == StandardStream.IN
                ? input != null
                : (stream == StandardStream.OUT && (output == Output.PIPE || output == Output.FILE));
    }

    @Override
    public Charset inputEncoding() {
        return input == null ? base.inputEncoding() : UTF_8;
    }

    @Override
    public boolean canAsk() {
        beforeQuestion.run();
        return input == null && base.canAsk();
    }

    @Override
    public int columns() {
        return base.columns();
    }

    @Override
    public @Nullable String ask(String question, boolean secret) {
        return base.ask(question, secret);
    }

    @Override
    public boolean isScripted() {
        return base.isScripted();
    }

    @Override
    public boolean isStandardInput(Path file) throws IOException {
        return input == null ? base.isStandardInput(file) : Files.isSameFile(input, file);
    }

    @Override
    public boolean isStandardOutput(Path file) {
        try {
            return outputFile == null
                    ? base.isStandardOutput(file)
                    : (Files.isRegularFile(file) && Files.isSameFile(outputFile, file));
        } catch (IOException notThereYet) {
            return false;
        }
    }

    @Override
    public boolean isPipe(StandardStream stream) {
        return (stream != StandardStream.OUT || output == Output.UNCHANGED)
                ? base.isPipe(stream)
                : output != Output.FILE;
    }
}
