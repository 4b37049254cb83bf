package io.github.aphelper.internal.command.result;

import io.github.aphelper.internal.core.python.PyText;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.ClassUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.util.JsonGeneratorDelegate;

/** Detects and explains a cycle in a result, such as an owner whose pets each refer to that owner. */
final class Cycles {
    private static final int MAX_DEPTH = StreamWriteConstraints.DEFAULT_MAX_DEPTH;
    private static final String REMEDY =
            "leave it out with the option for fields, mark one side with @JsonIgnore, or return a record";

    private Cycles() {}

    /**
     * Wraps a generator so that it has Jackson's depth limit. Jackson applies that limit when it writes JSON, but not
     * when it builds a tree.
     */
    static JsonGenerator limitDepth(JsonGenerator generator) {
        return new DepthLimit(generator);
    }

    /**
     * Returns an exception with a one-line message if the failure comes from a cycle, and otherwise the failure itself.
     */
    static RuntimeException explain(JacksonException failure) {
        boolean tooDeep = NestedExceptionUtils.getMostSpecificCause(failure) instanceof StreamConstraintsException cause
                && String.valueOf(cause.getOriginalMessage()).contains("nesting depth");
        if (!tooDeep && !String.valueOf(failure.getOriginalMessage()).contains("Direct self-reference")) {
            return failure;
        }
        List<String> path = new ArrayList<>();
        for (JacksonException.Reference step : failure.getPath()) {
            String name = step.getPropertyName() == null || step.from() == null ? null : nameOf(step);
            if (name != null && path.contains(name)) {
                return cycle(path.subList(path.indexOf(name), path.size()));
            } else if (name != null) {
                path.add(name);
            }
        }
        return tooDeep || path.isEmpty()
                ? new IllegalStateException(
                        "the result has a cycle, or is nested more than " + MAX_DEPTH + " levels deep")
                : cycle(path.subList(path.size() - 1, path.size()));
    }

    private static RuntimeException cycle(List<String> properties) {
        return new IllegalStateException(
                "the result has a cycle through " + PyText.shorten(String.join(" -> ", properties)) + "; " + REMEDY);
    }

    private static String nameOf(JacksonException.Reference step) {
        Class<?> owner =
                step.from() instanceof Class<?> type ? type : step.from().getClass();
        return ClassUtils.getUserClass(owner).getSimpleName() + "." + step.getPropertyName();
    }

    private static final class DepthLimit extends JsonGeneratorDelegate {
        private int depth;

        DepthLimit(JsonGenerator generator) {
            super(generator, false);
        }

        private void enter() {
            StreamWriteConstraints.defaults().validateNestingDepth(++depth);
        }

        @Override
        public JsonGenerator writeStartObject() {
            enter();
            return super.writeStartObject();
        }

        @Override
        public JsonGenerator writeStartObject(@Nullable Object value) {
            enter();
            return super.writeStartObject(value);
        }

        @Override
        public JsonGenerator writeStartObject(@Nullable Object value, int size) {
            enter();
            return super.writeStartObject(value, size);
        }

        @Override
        public JsonGenerator writeStartArray() {
            enter();
            return super.writeStartArray();
        }

        @Override
        public JsonGenerator writeStartArray(@Nullable Object value) {
            enter();
            return super.writeStartArray(value);
        }

        @Override
        public JsonGenerator writeStartArray(@Nullable Object value, int size) {
            enter();
            return super.writeStartArray(value, size);
        }

        @Override
        public JsonGenerator writeEndObject() {
            depth--;
            return super.writeEndObject();
        }

        @Override
        public JsonGenerator writeEndArray() {
            depth--;
            return super.writeEndArray();
        }
    }
}
