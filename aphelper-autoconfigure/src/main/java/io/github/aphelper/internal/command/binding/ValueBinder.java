package io.github.aphelper.internal.command.binding;

import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.parse.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the parameter values of a method for one run. */
final class ValueBinder {
    private final ParsedArguments arguments;
    private final SpringTypeConverter converter;
    private final List<Built> built = new ArrayList<>();

    /** A filled object and the values of its members, which are kept for validation. */
    record Built(ParameterSource.Filled source, Map<BindingTarget, @Nullable Object> values, Object object) {}

    ValueBinder(ParsedArguments arguments, SpringTypeConverter converter) {
        this.arguments = arguments;
        this.converter = converter;
    }

    /** Every object made so far, nested ones too. */
    List<Built> built() {
        return built;
    }

    /** Returns the value for each target. A target that keeps its own default has no entry. */
    Map<BindingTarget, @Nullable Object> bind(
            Map<BindingTarget, ParameterSource> sources, Map<Class<?>, Object> handles) {
        Map<BindingTarget, @Nullable Object> values = new LinkedHashMap<>();
        sources.forEach((target, source) -> {
            String dest = source.dest();
            if (source instanceof ParameterSource.Handle handle) {
                values.put(target, handles.get(handle.type()));
            } else if (source instanceof ParameterSource.Filled filled) {
                values.put(target, fill(filled));
            } else if (source instanceof ParameterSource.Paging paging) {
                values.put(target, PagingParameters.create(paging.dests(), arguments, target.type()));
            } else if (dest != null && !target.keepsDefault(arguments.value(dest))) {
                values.put(target, convert(dest, target, source));
            }
        });
        return values;
    }

    private @Nullable Object convert(String dest, BindingTarget target, ParameterSource source) {
        Value value = arguments.value(dest);
        Object converted =
                source instanceof ParameterSource.Raw ? value.content() : converter.convert(dest, value, target.type());
        if (converted == null && target.need() == BindingTarget.Need.NOT_NULL) {
            throw new UsageException(value.errorPrefix(dest) + "a value is required");
        }
        return source instanceof ParameterSource.Raw ? new ObjectType.Unconverted(converted) : converted;
    }

    /** Creates an object from its members' values. If a constructor or setter throws, that is reported as a usage error. */
    private Object fill(ParameterSource.Filled filled) {
        Map<BindingTarget, @Nullable Object> values = bind(filled.members(), Map.of());
        try {
            Object object = filled.type().create(values);
            built.add(new Built(filled, values, object));
            return object;
        } catch (ObjectType.Refusal refusal) {
            ParameterSource source = filled.members().get(refusal.member());
            String dest = source == null ? null : source.dest();
            throw new UsageException(
                    (dest == null ? "" : arguments.value(dest).errorPrefix(dest)) + refusal.getMessage(),
                    refusal.getCause());
        }
    }
}
