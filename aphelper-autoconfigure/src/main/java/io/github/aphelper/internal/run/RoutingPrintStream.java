package io.github.aphelper.internal.run;

import io.github.aphelper.internal.terminal.Bypass;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.StackFrames;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Hands each call to the stream that the current thread should write to. It overrides every method that would take
 * PrintStream's lock or use its encoder, so that one caller's blocked pipe does not hold up the others.
 */
final class RoutingPrintStream extends PrintStream {

    private final PrintStream original;
    private final StandardStream which;

    RoutingPrintStream(PrintStream original, StandardStream which) {
        super(original);
        this.original = original;
        this.which = which;
    }

    StandardStream which() {
        return which;
    }

    PrintStream original() {
        return original;
    }

    /** The stream that the current thread writes to. */
    PrintStream current() {
        return streamOf(Bypass.isActive() ? null : SystemStreams.currentCaller());
    }

    private PrintStream target() {
        return streamOf(Bypass.isActive() ? null : SystemStreams.callerOfWrite());
    }

    private PrintStream streamOf(@Nullable Caller caller) {
        return caller == null ? original : which == StandardStream.OUT ? caller.out() : caller.err();
    }

    @Override
    public void write(int b) {
        target().write(b);
    }

    @Override
    public void write(byte[] bytes) {
        if (SystemStreams.separatesLogs() && StackFrames.isLogger(StackFrames.CALLERS.getCallerClass())) {
            log(bytes, 0, bytes.length);
        } else {
            target().write(bytes, 0, bytes.length);
        }
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        if (SystemStreams.separatesLogs() && StackFrames.isLogger(StackFrames.CALLERS.getCallerClass())) {
            log(bytes, from, length);
        } else {
            target().write(bytes, from, length);
        }
    }

    /**
     * Skips the caller's stream when a logger flushes. The logger holds a lock that other threads need, so it must not
     * wait for a slow caller, and {@link #log} has flushed already.
     */
    @Override
    public void flush() {
        if (!SystemStreams.separatesLogs() || !StackFrames.isLogger(StackFrames.CALLERS.getCallerClass())) {
            current().flush();
        }
    }

    @Override
    public void close() {
        current().close();
    }

    @Override
    public boolean checkError() {
        return current().checkError();
    }

    @Override
    public void println() {
        target().println();
    }

    @Override
    public void print(boolean value) {
        target().print(value);
    }

    @Override
    public void print(char value) {
        target().print(value);
    }

    @Override
    public void print(int value) {
        target().print(value);
    }

    @Override
    public void print(long value) {
        target().print(value);
    }

    @Override
    public void print(float value) {
        target().print(value);
    }

    @Override
    public void print(double value) {
        target().print(value);
    }

    @Override
    public void print(char[] value) {
        target().print(value);
    }

    @Override
    public void print(@Nullable String value) {
        target().print(value);
    }

    @Override
    public void print(@Nullable Object value) {
        target().print(value);
    }

    @Override
    public void println(boolean value) {
        target().println(value);
    }

    @Override
    public void println(char value) {
        target().println(value);
    }

    @Override
    public void println(int value) {
        target().println(value);
    }

    @Override
    public void println(long value) {
        target().println(value);
    }

    @Override
    public void println(float value) {
        target().println(value);
    }

    @Override
    public void println(double value) {
        target().println(value);
    }

    @Override
    public void println(char[] value) {
        target().println(value);
    }

    @Override
    public void println(@Nullable String value) {
        target().println(value);
    }

    @Override
    public void println(@Nullable Object value) {
        target().println(value);
    }

    @Override
    public PrintStream format(String format, @Nullable Object... args) {
        return target().format(format, args);
    }

    @Override
    public PrintStream format(@Nullable Locale locale, String format, @Nullable Object... args) {
        return target().format(locale, format, args);
    }

    /** A line that is logged for a remote caller goes to the process's own output, and the caller may get a copy. */
    private void log(byte[] bytes, int from, int length) {
        PrintStream target = current();
        OutputStream copy = target instanceof CallerOutput output ? output.logCopy() : null;
        PrintStream own = copy == null ? target : original;
        Bypass bypass = Bypass.begin();
        OwnOutput.LOG_BYTES_BEGUN.addAndGet(length);
        try {
            own.write(bytes, from, length);
            own.flush();
            if (copy != null) {
                copy.write(bytes, from, length);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            OwnOutput.LOG_BYTES_DONE.addAndGet(length);
            bypass.end();
        }
    }
}
