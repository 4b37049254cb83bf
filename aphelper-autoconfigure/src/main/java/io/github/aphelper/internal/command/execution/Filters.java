package io.github.aphelper.internal.command.execution;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.CommandFilter;
import io.github.aphelper.internal.command.result.ResultPrinter;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.Run;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;

/** Calls the application's {@link CommandFilter} beans around a run's work. */
final class Filters implements CommandFilter.Run {
    private final Run run;
    private final List<CommandFilter> rest;
    private final Callable<Integer> work;
    private final ToIntFunction<Throwable> reporter;
    private boolean proceeded;

    private Filters(Run run, List<CommandFilter> rest, Callable<Integer> work, ToIntFunction<Throwable> reporter) {
        this.run = run;
        this.rest = rest;
        this.work = work;
        this.reporter = reporter;
    }

    /**
     * Runs the work inside the filters and returns the exit code. {@code reporter} turns an exception from either into
     * an exit code.
     */
    static int around(Run run, List<CommandFilter> filters, Callable<Integer> work, ToIntFunction<Throwable> reporter) {
        try {
            return filters.isEmpty()
                    ? work.call()
                    : ResultPrinter.exitCode(filters.get(0)
                            .filter(new Filters(run, filters.subList(1, filters.size()), work, reporter)));
        } catch (Throwable failure) {
            return reporter.applyAsInt(failure);
        }
    }

    @Override
    public int proceed() {
        if (proceeded) {
            throw new IllegalStateException("a CommandFilter can call proceed() only once");
        }
        proceeded = true;
        return Ending.of(around(run, rest, work, reporter), run).code();
    }

    @Override
    public List<String> command() {
        return arguments().route().names();
    }

    @Override
    public ParsedArguments arguments() {
        return requireNonNull(run.arguments());
    }

    @Override
    public Optional<CommandFilter.Effect> effect() {
        return Optional.ofNullable(
                        arguments().route().command().runOptions().tool().effect())
                .map(effect -> CommandFilter.Effect.valueOf(effect.name()));
    }

    @Override
    public CommandFilter.WayIn wayIn() {
        return run.publicWayIn();
    }

    @Override
    public Optional<Throwable> exception() {
        return Optional.ofNullable(run.tally().failure());
    }
}
