package io.github.aphelper.internal.core.python;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Python's {@code template % mapping}, except that a percent sign that starts no placeholder stays as written. */
public final class Template {
    private Template() {}

    /** Receives the pieces of a template in order. */
    public interface Sink {
        /** Receives a range of the template that is literal text. */
        void literal(int from, int to);

        /** Receives the formatted value of the placeholder at this index. */
        void value(int at, String name, String text);

        /** Reports that the {@code %(} at this index cannot be filled. The sink then receives it as literal text. */
        default void unfilled(int at, @Nullable Placeholder placeholder) {}
    }

    public static void expand(String template, Map<String, ?> values, Sink sink) {
        int done = 0;
        for (int at = template.indexOf('%'); at >= 0; at = template.indexOf('%', Math.max(at + 1, done))) {
            if (template.startsWith("%%", at)) {
                sink.literal(done, at + 1);
                done = at + 2;
            } else if (template.startsWith("%(", at)) {
                Placeholder placeholder = Placeholder.at(template, at);
                String text = placeholder != null && values.containsKey(placeholder.name())
                        ? placeholder.format(values.get(placeholder.name()))
                        : null;
                if (placeholder == null || text == null) {
                    sink.unfilled(at, placeholder);
                } else {
                    sink.literal(done, at);
                    sink.value(at, placeholder.name(), text);
                    done = placeholder.end();
                }
            }
        }
        sink.literal(done, template.length());
    }
}
