package io.github.aphelper.internal.command.result;

import io.github.aphelper.CommandException;
import io.github.aphelper.DefinitionException;
import io.github.aphelper.Streams;
import io.github.aphelper.internal.core.model.OutputNames;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.text.Encodings;
import io.github.aphelper.internal.core.text.OptionalLibrary;
import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.CallerOutput;
import io.github.aphelper.internal.terminal.DisplaySettings;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NativeDetector;
import org.springframework.core.io.InputStreamSource;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.core.JacksonException;

/** Prints what a method returned, and says which exit code that means. */
public final class ResultPrinter {
    private static final int MAX_EXIT_CODE = 255;
    private static final String SHELL_TABLE = "org.springframework.shell.jline.tui.table.Table";

    private final String standardFormat;
    private final DisplaySettings display;
    private final OutputFormats formats;
    private final ConfigurableApplicationContext context;
    private final Renderers renderers;
    private final Supplier<ResultMapper> mapper;

    /** {@code standardFormat} is the output format for runs that do not choose one. */
    public ResultPrinter(String standardFormat, DisplaySettings display, ConfigurableApplicationContext context) {
        this.standardFormat = standardFormat;
        this.display = display;
        this.formats = new OutputFormats(context);
        this.context = context;
        this.renderers = new Renderers(context.getBeanFactory());
        this.mapper = SingletonSupplier.of(() -> ResultMapper.of(context));
    }

    /**
     * Turns a code outside 0 to 255 into 255. The system keeps only the lowest byte, so 256 would otherwise mean
     * success.
     */
    public static int exitCode(int code) {
        return code < 0 || code > MAX_EXIT_CODE ? MAX_EXIT_CODE : code;
    }

    /** Reads the output flags of a line. A field that the result cannot have is a usage error already here. */
    public OutputOptions options(ParsedArguments arguments, ResultShape shape) {
        OutputOptions options = new OutputFlags(arguments, shape, () -> paths(shape)).read(standardFormat, formats);
        boolean data = shape.content() instanceof ResultType.Many
                || (shape.content() instanceof ResultType.One one
                        && !isText(one.type().toClass()));
        if (data) {
            requireLibrary(options.format());
        }
        return options;
    }

    /** Completes the last field of a list such as {@code name,si}. */
    public List<String> completeFields(ResultShape shape, String word) {
        String before = word.substring(0, word.lastIndexOf(',') + 1);
        return paths(shape).besides(word.substring(before.length())).stream()
                .filter(name -> !OutputNames.fields(before).contains(name))
                .map(name -> before + name)
                .toList();
    }

    /** Says which of these paths the result cannot have, or returns null. */
    public @Nullable String whyUnknown(List<String> fields, ResultShape shape) {
        return fields.isEmpty() ? null : paths(shape).whyUnknown(fields, Map.of());
    }

    public int print(@Nullable Object returned, OutputOptions options, Caller caller, Streams streams)
            throws Exception {
        return print(options.shape().open(returned, context), options, caller, streams);
    }

    private int print(ResultShape.Opened opened, OutputOptions options, Caller caller, Streams streams)
            throws Exception {
        Object result = opened.value();
        if (opened.type() instanceof ResultType.ExitCode && result instanceof Integer code) {
            return exitCode(code);
        } else if (result == null || renderers.render(result, options, streams)) {
            return 0;
        } else if (opened.type() instanceof ResultType.Bytes) {
            copy(result, caller);
        } else if (opened.type() instanceof ResultType.One
                && (options.query() == null ? isText(result.getClass()) : isShellTable(result.getClass()))) {
            String text = Encodings.wellFormed(text(result, caller));
            caller.out().printText(text.endsWith("\n") ? text : text + System.lineSeparator());
        } else {
            printData(result, options, caller);
        }
        return 0;
    }

    /** Returns the JSON schema of such results, or null for void, an exit code, bytes, or a result without a declared type. */
    public @Nullable ResultSchema schema(ResultShape shape) {
        boolean data = shape.content() instanceof ResultType.Many
                || (shape.content() instanceof ResultType.One one
                        && !isShellTable(one.type().toClass()));
        return data ? SchemaReader.of(shape, mapper.get().forMethod(shape.method())) : null;
    }

    /**
     * Prints a result for an agent. Rows that come one by one are still part of the method's work, so their failure is the command's.
     *
     * @param json where a result that has a schema goes; null for any other
     * @throws UnwritableResultException if any other value cannot be written
     */
    public int printForTool(
            @Nullable Object returned,
            OutputOptions options,
            Caller caller,
            Streams streams,
            @Nullable CallerOutput json)
            throws Exception {
        ResultShape.Opened opened = options.shape().open(returned, context);
        try {
            if (json == null || opened.value() == null || opened.type() instanceof ResultType.ExitCode) {
                return print(opened, options, caller, streams);
            }
            printData(opened.value(), options, caller.withOut(json));
        } catch (RuntimeException unwritable) {
            if (opened.value() instanceof Rows || CurrentRun.isStopping()) {
                throw unwritable;
            }
            throw new UnwritableResultException(unwritable);
        }
        return 0;
    }

    private static boolean isText(Class<?> type) {
        return ResultShape.isSimple(type) || isShellTable(type);
    }

    private static boolean isShellTable(Class<?> type) {
        return ResultTypes.supertype(type, SHELL_TABLE) != null;
    }

    private static String text(Object value, Caller caller) throws ReflectiveOperationException {
        if (isShellTable(value.getClass())) {
            return (String) value.getClass()
                    .getMethod("render", int.class)
                    .invoke(value, Math.min(DataPrinter.room(caller), Short.MAX_VALUE));
        }
        boolean fraction = value instanceof Double || value instanceof Float || value instanceof BigDecimal;
        return fraction ? ResultMapper.digits((Number) value) : value.toString();
    }

    private static void copy(Object bytes, Caller caller) throws IOException {
        if (bytes instanceof byte[] all) {
            caller.out().writeBytes(all);
        } else if (bytes instanceof Reader text) {
            try (text) {
                Writer out = new OutputStreamWriter(
                        untilCancelled(caller.out()), caller.out().encoding());
                text.transferTo(out);
                out.flush();
            }
        } else {
            try (InputStream in =
                    bytes instanceof InputStreamSource source ? source.getInputStream() : (InputStream) bytes) {
                in.transferTo(untilCancelled(caller.out()));
            }
        }
    }

    private static OutputStream untilCancelled(OutputStream target) {
        return new FilterOutputStream(target) {
            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                if (CurrentRun.isCancelled()) {
                    throw new InterruptedIOException("cancelled before the last byte");
                }
                target.write(bytes, from, length);
            }
        };
    }

    private void printData(Object result, OutputOptions options, Caller caller) throws Exception {
        String reason = result instanceof Rows ? null : ResultTypes.whyNotPrintable(result.getClass());
        if (reason != null) {
            throw new IllegalStateException("the result cannot be printed: " + reason);
        }
        requireLibrary(options.format());
        try {
            new DataPrinter(mapper.get().forMethod(options.shape().method()), options, formats, display, caller)
                    .print(result);
        } catch (RuntimeException | Error failure) {
            CommandException unregistered = NativeDetector.inNativeImage() ? UnregisteredTypes.behind(failure) : null;
            if (unregistered != null) {
                throw unregistered;
            } else if (failure instanceof JacksonException unwritable) {
                throw Cycles.explain(unwritable);
            }
            throw failure;
        }
    }

    private void requireLibrary(String format) {
        if ((format.equals("csv") || format.equals("tsv"))
                && formats.bean(format) == null
                && OptionalLibrary.CSV.isMissing()) {
            throw new DefinitionException(OptionalLibrary.CSV.neededBy("the format " + format));
        }
    }

    private FieldPaths paths(ResultShape shape) {
        return new FieldPaths(
                mapper.get().forMethod(shape.method()), shape.row().toClass());
    }
}
