package io.github.aphelper;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Stores the exception of a {@link CliTester.Result} outside the record. That record is released with three components,
 * and a fourth would break tests that compare results or take them apart with a pattern.
 */
final class ResultExceptions {
    /** This is a list and not a map, because two results may be equal and still have different exceptions. */
    private static final List<Entry> ENTRIES = new ArrayList<>();

    private record Entry(WeakReference<CliTester.Result> result, Throwable exception) {}

    private ResultExceptions() {}

    static synchronized void put(CliTester.Result result, Throwable exception) {
        ENTRIES.removeIf(entry -> entry.result().refersTo(null));
        ENTRIES.add(new Entry(new WeakReference<>(result), exception));
    }

    static synchronized Optional<Throwable> of(CliTester.Result result) {
        return ENTRIES.stream()
                .filter(entry -> entry.result().refersTo(result))
                .map(Entry::exception)
                .findFirst();
    }
}
