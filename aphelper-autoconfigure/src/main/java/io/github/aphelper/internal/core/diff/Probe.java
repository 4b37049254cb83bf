package io.github.aphelper.internal.core.diff;

import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.parse.ParseContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A command line to try.
 *
 * @param outside the variables and properties that are set for it
 */
record Probe(List<String> words, Map<String, String> outside) implements ParseContext {
    Probe(List<String> words) {
        this(words, Map.of());
    }

    Probe without(int from, int to) {
        List<String> fewer = new ArrayList<>(words);
        fewer.subList(from, to).clear();
        return new Probe(fewer, outside);
    }

    @Override
    public @Nullable String environmentVariable(String name) {
        return outside.get(name);
    }

    @Override
    public @Nullable String property(String key) {
        return outside.get(key);
    }

    /** Returns true, because the only {@code @file} that a probe names is the null device. */
    @Override
    public boolean mayReadPipes() {
        return true;
    }

    /** Calls no bean, but puts the bean's name into the value, so that a different bean gives a different value. */
    @Override
    public Object convert(BeanName type, String word) {
        return type.name() + "(" + word + ")";
    }

    @Override
    public Object act(BeanName action, @Nullable Object current, @Nullable Object value, String flag) {
        return action.name() + "(" + current + ", " + value + ")";
    }
}
