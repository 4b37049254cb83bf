package io.github.aphelper.internal.command.result;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.NopAnnotationIntrospector;
import tools.jackson.databind.ser.AnyGetterWriter;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.FilterProvider;
import tools.jackson.databind.ser.PropertyFilter;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.ser.std.SimpleBeanPropertyFilter;

/**
 * Keeps Jackson from reading the fields that no chosen path leads to, at any depth. So an entity's other relations are neither loaded
 * nor followed in a circle. The application's own filters and annotations still apply.
 */
final class FieldFilter extends FilterProvider {
    private static final String ID = FieldFilter.class.getName();

    private final @Nullable FilterProvider own;
    private final List<String> paths;
    private final BiConsumer<String, String> seen;

    /** What leads to the object that is being written, such as {@code connector.}. Null inside a field that is chosen as a whole. */
    private @Nullable String prefix = "";

    /** Gives every class a filter, unless it has one. */
    static final class ForEveryClass extends NopAnnotationIntrospector {
        @Override
        public @Nullable Object findFilterId(MapperConfig<?> config, Annotated annotated) {
            return annotated instanceof AnnotatedClass ? ID : null;
        }
    }

    /** {@code seen} gets the prefix and the name of each field that could have been chosen. */
    FieldFilter(@Nullable FilterProvider own, List<String> paths, BiConsumer<String, String> seen) {
        this.own = own;
        this.paths = paths;
        this.seen = seen;
    }

    @Override
    public FilterProvider snapshot() {
        return this;
    }

    @Override
    public PropertyFilter findPropertyFilter(SerializationContext context, Object id, Object value) {
        PropertyFilter next = ID.equals(id) || own == null ? null : own.findPropertyFilter(context, id, value);
        return new Level(requireNonNullElse(next, SimpleBeanPropertyFilter.serializeAll()));
    }

    private final class Level extends SimpleBeanPropertyFilter {
        private final PropertyFilter next;

        Level(PropertyFilter next) {
            this.next = next;
        }

        @Override
        public void serializeAsProperty(
                Object owner, JsonGenerator out, SerializationContext context, PropertyWriter field) throws Exception {
            String outer = prefix;
            if (field instanceof AnyGetterWriter more) {
                more.getAndFilter(owner, out, context, this);
                return;
            } else if (outer == null || (field instanceof BeanPropertyWriter property && property.isUnwrapping())) {
                // An unwrapped object's names may get a prefix, which only the written row shows.
                write(null, owner, out, context, field);
                return;
            }
            String path = outer + field.getName();
            boolean hasFinalName =
                    !(owner instanceof Map<?, ?> map) || map.keySet().iterator().next() instanceof String;
            if (hasFinalName) {
                seen.accept(outer, field.getName());
            }
            if (paths.contains(path) || !hasFinalName) {
                write(null, owner, out, context, field);
            } else if (paths.stream().anyMatch(chosen -> chosen.startsWith(path + "."))) {
                write(path + ".", owner, out, context, field);
            }
        }

        private void write(
                @Nullable String inner,
                Object owner,
                JsonGenerator out,
                SerializationContext context,
                PropertyWriter field)
                throws Exception {
            String outer = prefix;
            prefix = inner;
            try {
                next.serializeAsProperty(owner, out, context, field);
            } finally {
                prefix = outer;
            }
        }
    }
}
