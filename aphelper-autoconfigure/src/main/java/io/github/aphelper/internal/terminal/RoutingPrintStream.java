package io.github.aphelper.internal.terminal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Hands each call to the stream that the current thread should write to. It overrides every method that would take
 * PrintStream's lock or use its encoder, so that one caller's blocked pipe does not hold up the others.
 */
final class RoutingPrintStream extends PrintStream {
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    private final PrintStream original;
    private final Function<Caller, PrintStream> stream;

    RoutingPrintStream(PrintStream original, Function<Caller, PrintStream> stream) {
        super(original);
        this.original = original;
        this.stream = stream;
    }

    PrintStream original() {
        return original;
    }

    PrintStream target() {
        Caller caller = SystemStreams.currentCaller();
        return caller == null ? original : stream.apply(caller);
    }

    @Override
    public void write(int b) {
        target().write(b);
    }

    @Override
    public void write(byte[] bytes) {
        PrintStream target = target();
        if (logCopy(target) != null && isLogger(STACK.getCallerClass())) {
            log(bytes, 0, bytes.length, target);
        } else {
            target.write(bytes, 0, bytes.length);
        }
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        PrintStream target = target();
        if (logCopy(target) != null && isLogger(STACK.getCallerClass())) {
            log(bytes, from, length, target);
        } else {
            target.write(bytes, from, length);
        }
    }

    @Override
    public void flush() {
        PrintStream target = target();
        (logCopy(target) != null && isLogger(STACK.getCallerClass()) ? original : target).flush();
    }

    @Override
    public void close() {
        target().close();
    }

    @Override
    public boolean checkError() {
        return target().checkError();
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

    private static @Nullable OutputStream logCopy(PrintStream target) {
        return target instanceof CallerOutput output ? output.logCopy() : null;
    }

    /** Console appenders write to whatever {@code System.out} is, however often the logging is configured anew. */
    private static boolean isLogger(Class<?> writer) {
        return writer.getName().startsWith("ch.qos.logback.")
                || writer.getName().startsWith("org.apache.logging.log4j.");
    }

    private void log(byte[] bytes, int from, int length, PrintStream target) {
        original.write(bytes, from, length);
        try {
            requireNonNull(logCopy(target)).write(bytes, from, length);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
