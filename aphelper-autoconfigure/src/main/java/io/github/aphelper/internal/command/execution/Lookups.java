package io.github.aphelper.internal.command.execution;

import io.github.aphelper.internal.command.binding.MethodInvoker;
import io.github.aphelper.internal.core.model.ConfigValue;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.parse.LineParser;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.core.parse.Value;
import io.github.aphelper.internal.run.Run;
import io.github.aphelper.internal.run.RunHost;
import io.github.aphelper.internal.run.WayIn;
import io.github.aphelper.internal.terminal.Caller;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Calls a completer or an {@code available} method when no command runs. Each call is a run of its own, so filters and the command
 * scope cover it. Its output is dropped, because it would land in the line that the user is editing.
 */
record Lookups(RunHost host, MethodInvoker invoker, ParseContext context) {
    /**
     * Returns the values of a line that is being typed. The parse reads variables and properties, but never prompts or
     * calls a bean.
     */
    Map<String, Value> valuesOf(Program program, List<String> words) {
        return new LineParser(program, new ReadOnlyContext(context)).collect(words, argument -> false);
    }

    /** Like {@link #call}, but returns null after a failure, which goes to the debug log. */
    <T> @Nullable T quietly(String subject, Route route, Map<String, Value> values, Callable<@Nullable T> method) {
        try {
            return call(route, values, method);
        } catch (Exception failure) {
            LogFactory.getLog(Lookups.class).debug(subject + " failed", failure);
            return null;
        }
    }

    /** Returns the method's result, or null if a filter has skipped it. */
    <T> @Nullable T call(Route route, Map<String, Value> values, Callable<@Nullable T> method) throws Exception {
        Caller nobody = Caller.piped(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                OutputStream.nullOutputStream(),
                name -> null);
        AtomicReference<@Nullable T> result = new AtomicReference<>();
        Run run = Run.of(WayIn.COMPLETION, nobody);
        run.setArguments(invoker.arguments(route, values, context.directory()));
        Callable<Integer> work = () -> {
            result.set(method.call());
            return 0;
        };
        Throwable failure = run.perform(
                        host,
                        () -> Filters.around(run, invoker.filters(), work, thrown -> {
                            run.tally().setFailure(thrown);
                            return 1;
                        }))
                .failure();
        if (failure != null) {
            ReflectionUtils.rethrowException(failure);
        }
        return result.get();
    }

    private record ReadOnlyContext(ParseContext real) implements ParseContext {
        @Override
        public Map<String, Value> heldOptions() {
            return real.heldOptions();
        }

        @Override
        public @Nullable String environmentVariable(String name) {
            return real.environmentVariable(name);
        }

        @Override
        public @Nullable String property(String key) {
            return real.property(key);
        }

        @Override
        public @Nullable String ownProperty(String key) {
            return real.ownProperty(key);
        }

        @Override
        public List<String> propertyList(String key) {
            return real.propertyList(key);
        }

        @Override
        public ConfigValue.@Nullable Section readConfig(Path file, Consumer<ConfigValue.Section> checkHead)
                throws ConfigValue.Unreadable {
            return real.readConfig(file, checkHead);
        }

        @Override
        public Path directory() {
            return real.directory();
        }
    }
}
