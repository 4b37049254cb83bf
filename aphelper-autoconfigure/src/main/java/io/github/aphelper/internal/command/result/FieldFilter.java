package io.github.aphelper.internal.command.result;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.TokenStreamContext;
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
            if (field instanceof AnyGetterWriter more) {
                more.getAndFilter(owner, out, context, this);
            } else if (!hasFinalName(field, owner) || isWanted(field.getName(), out.streamWriteContext())) {
                next.serializeAsProperty(owner, out, context, field);
            }
        }
    }

    /**
     * Returns whether the field's name is the one that will be written. An unwrapped object has no name of its own, and
     * Jackson converts a map key that is not a string only later.
     */
    private static boolean hasFinalName(PropertyWriter field, Object owner) {
        return field instanceof BeanPropertyWriter property
                ? !property.isUnwrapping()
                : (!(owner instanceof Map<?, ?> map) || map.keySet().iterator().next() instanceof String);
    }

    /**
     * Returns whether a field lies on a chosen path. The field's path comes from what has been written so far, so it is
     * also right inside an application's own serializer.
     */
    private boolean isWanted(String name, TokenStreamContext object) {
        String prefix = "";
        TokenStreamContext row = object;
        for (TokenStreamContext outer = object.getParent();
                outer != null && !outer.inRoot();
                outer = outer.getParent()) {
            prefix = outer.inObject() ? outer.currentName() + "." + prefix : prefix;
            row = outer;
        }
        if (row.inArray()) {
            // The columns of a row that is a list get their names later.
            return true;
        }
        seen.accept(prefix, name);
        String path = prefix + name + ".";
        return paths.stream()
                .map(chosen -> chosen + ".")
                .anyMatch(chosen -> chosen.startsWith(path) || path.startsWith(chosen));
    }
}
