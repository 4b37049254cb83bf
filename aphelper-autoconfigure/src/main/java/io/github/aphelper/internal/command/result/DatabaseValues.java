package io.github.aphelper.internal.command.result;

import jakarta.persistence.Tuple;
import jakarta.persistence.TupleElement;
import java.sql.Clob;
import java.sql.SQLException;
import java.sql.SQLXML;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.jspecify.annotations.Nullable;
import org.postgresql.util.PGobject;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.ser.std.ToEmptyObjectSerializer;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.databind.util.NameTransformer;

/**
 * Makes the objects of JDBC, JPA and Hibernate print as their values. Jackson alone would call their getters, and print a driver's
 * connection in place of an array. A serializer that the application has set for one of these types stays in place.
 */
final class DatabaseValues extends ValueSerializerModifier {
    private static final String TUPLE = "jakarta.persistence.Tuple";
    private static final String PROXY = "org.hibernate.proxy.HibernateProxy";
    private static final Set<String> JDBC_DATES = Set.of("java.sql.Date", "java.sql.Time", "java.sql.Timestamp");

    /**
     * The function that unwraps each type, by the type's name. Each lambda loads its library's classes only when it is
     * called.
     */
    private static final Map<String, Content> CONTENTS = Map.of(
            "java.sql.Array",
            array -> Jdbc.items(array),
            "java.sql.Clob",
            text -> Jdbc.text(text),
            "java.sql.SQLXML",
            text -> Jdbc.text(text),
            TUPLE,
            tuple -> Jpa.columns(tuple),
            PROXY,
            proxy -> Hibernate.unproxy(proxy),
            "org.postgresql.util.PGobject",
            value -> Postgres.value(value));

    private static final ClassValue<Optional<Content>> CONTENT_OF = new ClassValue<>() {
        @Override
        protected Optional<Content> computeValue(Class<?> type) {
            return CONTENTS.entrySet().stream()
                    .filter(entry -> ResultTypes.supertype(type, entry.getKey()) != null)
                    .map(Map.Entry::getValue)
                    .findFirst();
        }
    };

    private interface Content {
        @Nullable
        Object of(Object wrapper) throws Exception;
    }

    @Override
    public ValueSerializer<?> modifySerializer(
            SerializationConfig config, BeanDescription.Supplier bean, ValueSerializer<?> found) {
        if (isJacksonsDateSerializer(found, bean.getBeanClass())) {
            return new JdbcDateSerializer(found, bean.getBeanClass());
        }
        boolean byGetters = found instanceof BeanSerializerBase || found instanceof ToEmptyObjectSerializer;
        return byGetters && CONTENT_OF.get(bean.getBeanClass()).isPresent() ? new ContentSerializer(null) : found;
    }

    @Override
    public ValueSerializer<?> modifyKeySerializer(
            SerializationConfig config, JavaType type, BeanDescription.Supplier bean, ValueSerializer<?> found) {
        return isJacksonsDateSerializer(found, type.getRawClass()) ? JdbcDateSerializer.forKeys(found) : found;
    }

    private static boolean isJacksonsDateSerializer(ValueSerializer<?> found, Class<?> type) {
        return JDBC_DATES.contains(type.getName())
                && found.getClass().getName().startsWith("tools.jackson.databind.")
                && !(found instanceof ToStringSerializer);
    }

    /** Returns whether the value is a {@code Tuple} or an entity's proxy, which are printed as objects with fields. */
    static boolean isRow(Object value) {
        return Stream.of(TUPLE, PROXY).anyMatch(name -> ResultTypes.supertype(value.getClass(), name) != null);
    }

    /** Unwraps a database object, such as a {@code java.sql.Array}. Any other object is returned as it is. */
    static @Nullable Object contentOf(Object value) {
        Content content = CONTENT_OF.get(value.getClass()).orElse(null);
        try {
            return content == null ? value : content.of(value);
        } catch (RuntimeException failure) {
            throw failure;
        } catch (Exception failure) {
            throw new IllegalStateException(
                    "cannot read a " + value.getClass().getSimpleName()
                            + " of the result; read it in the method, while its connection is open",
                    failure);
        }
    }

    /** Writes the content in place of the object. {@code unwrapping} is set for a property with {@code @JsonUnwrapped}. */
    static final class ContentSerializer extends ValueSerializer<Object> {
        private final @Nullable NameTransformer unwrapping;

        ContentSerializer(@Nullable NameTransformer unwrapping) {
            this.unwrapping = unwrapping;
        }

        @Override
        public void serialize(Object value, JsonGenerator out, SerializationContext context) {
            Object content = contentOf(value);
            if (content == null) {
                out.writeNull();
                return;
            }
            ValueSerializer<Object> serializer = context.findRootValueSerializer(content.getClass());
            (unwrapping == null ? serializer : serializer.unwrappingSerializer(unwrapping))
                    .serialize(content, out, context);
        }

        @Override
        public void serializeWithType(
                Object value, JsonGenerator out, SerializationContext context, TypeSerializer types) {
            Object content = contentOf(value);
            if (content == null) {
                out.writeNull();
            } else {
                context.findRootValueSerializer(content.getClass()).serializeWithType(content, out, context, types);
            }
        }

        @Override
        public ValueSerializer<Object> unwrappingSerializer(NameTransformer names) {
            return new ContentSerializer(names);
        }

        @Override
        public boolean isUnwrappingSerializer() {
            return unwrapping != null;
        }
    }

    private static final class Jdbc {
        static @Nullable Object items(Object array) throws SQLException {
            return ((java.sql.Array) array).getArray();
        }

        static @Nullable String text(Object text) throws SQLException {
            return text instanceof Clob clob
                    ? clob.getSubString(1, Math.toIntExact(clob.length()))
                    : ((SQLXML) text).getString();
        }
    }

    private static final class Jpa {
        /**
         * Returns a tuple's values by column name. A column without an alias, or with the alias of an earlier one, is
         * named by its position.
         */
        static Map<String, @Nullable Object> columns(Object row) {
            Tuple tuple = (Tuple) row;
            Map<String, @Nullable Object> columns = new LinkedHashMap<>();
            for (TupleElement<?> element : tuple.getElements()) {
                String alias = element.getAlias();
                int index = columns.size();
                String name = alias == null || alias.isEmpty() ? "column" + (index + 1) : alias;
                while (columns.containsKey(name)) {
                    name += "_" + (index + 1);
                }
                columns.put(name, tuple.get(index));
            }
            return columns;
        }
    }

    private static final class Postgres {
        private static final ObjectReader JSON =
                JsonMapper.shared().reader(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

        /** Returns a JSON tree for json and jsonb, and the server's own text for any other type, such as interval or inet. */
        static @Nullable Object value(Object wrapper) {
            PGobject value = (PGobject) wrapper;
            String text = value.getValue();
            return text != null && ("json".equals(value.getType()) || "jsonb".equals(value.getType()))
                    ? JSON.readTree(text)
                    : text;
        }
    }
}
