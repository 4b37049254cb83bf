package io.github.aphelper.internal.command.result;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.ser.std.StdContainerSerializer;

/**
 * Cuts rows down to the fields that the user chose. The other fields are left out before Jackson reads them, so that an entity's
 * relations are neither loaded nor followed in a circle.
 */
final class FieldSelection {
    private final ResultMapper mapper;
    private final List<String> fields;
    private final Set<String> seen = new LinkedHashSet<>();
    private final Map<Class<?>, ValueSerializer<Object>> serializers = new HashMap<>();

    /** With no fields, rows stay whole. */
    FieldSelection(ResultMapper mapper, List<String> fields) {
        this.mapper = mapper;
        this.fields = fields;
    }

    /** The fields that the rows have had so far, chosen or not. */
    Set<String> seen() {
        return seen;
    }

    /** The row with only the chosen fields, in their order. One that it lacks is null. */
    JsonNode select(@Nullable Object item) {
        JsonNode row = mapper.resolve(
                fields.isEmpty() || item == null || item instanceof JsonNode
                        ? mapper.tree(item)
                        : mapper.tree((out, context) -> write(item, out, context)));
        JsonNode named = Columns.named(row);
        seen.addAll(named.propertyNames());
        if (fields.isEmpty()) {
            return row;
        }
        ObjectNode chosen = JsonNodeFactory.instance.objectNode();
        fields.forEach(field -> chosen.set(field, named.get(field)));
        return chosen;
    }

    private void write(Object item, JsonGenerator out, SerializationContext context) {
        boolean wrapped = context.findRootValueSerializer(item.getClass()) instanceof DatabaseValues.ContentSerializer;
        Object row = wrapped ? DatabaseValues.contentOf(item) : item;
        ValueSerializer<Object> serializer =
                row == null ? null : serializers.computeIfAbsent(row.getClass(), this::narrowed);
        if (row instanceof Map<?, ?> map && serializer instanceof StdContainerSerializer) {
            context.writeValue(out, chosenEntries(map));
        } else if (row == null || !(serializer instanceof BeanSerializerBase)) {
            context.writeValue(out, row);
        } else {
            TypeSerializer types = context.findTypeSerializer(context.constructType(row.getClass()));
            if (types == null) {
                serializer.serialize(row, out, context);
            } else {
                serializer.serializeWithType(row, out, context, types);
            }
        }
    }

    /** Filters only string keys. Jackson has yet to turn other keys into field names. */
    private Map<?, ?> chosenEntries(Map<?, ?> map) {
        Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
        map.forEach((key, value) -> {
            if (key instanceof String name) {
                seen.add(name);
            }
            if (!(key instanceof String) || fields.contains(key)) {
                entries.put(key, value);
            }
        });
        return entries;
    }

    @SuppressWarnings("unchecked")
    private ValueSerializer<Object> narrowed(Class<?> type) {
        ValueSerializer<Object> whole = mapper.serializerOf(type);
        Set<String> others = new LinkedHashSet<>(mapper.fieldsOf(type).names());
        seen.addAll(others);
        fields.forEach(others::remove);
        return others.isEmpty()
                ? whole
                : requireNonNullElse((ValueSerializer<Object>) whole.withIgnoredProperties(others), whole);
    }
}
