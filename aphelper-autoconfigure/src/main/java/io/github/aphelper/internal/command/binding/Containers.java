package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedTransferQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.CollectionFactory;
import org.springframework.core.convert.TypeDescriptor;

/** Creates the collection or map for a parameter. Spring's own factory lacks several of the JDK's types, such as {@code Deque}. */
final class Containers {
    private static final int MAX_DEPTH = 4;

    private Containers() {}

    /** Creates an empty collection. Throws {@link IllegalArgumentException} for a class without a no-argument constructor. */
    static Collection<@Nullable Object> collection(Class<?> type, Class<?> itemType, int size) {
        if (type == ArrayBlockingQueue.class) {
            return new ArrayBlockingQueue<>(Math.max(1, size));
        }
        Class<?> concrete = implementationOf(
                type,
                ArrayList.class,
                LinkedHashSet.class,
                LinkedList.class,
                TreeSet.class,
                LinkedBlockingDeque.class,
                LinkedTransferQueue.class);
        return CollectionFactory.createCollection(concrete, itemType, size);
    }

    static Map<@Nullable Object, @Nullable Object> map(Class<?> type, Class<?> keyType) {
        Class<?> concrete = implementationOf(
                type, LinkedHashMap.class, TreeMap.class, ConcurrentHashMap.class, ConcurrentSkipListMap.class);
        return CollectionFactory.createMap(concrete, keyType, 16);
    }

    /** Returns the first container class in a type, or in its element types, that cannot be created, or null if there is none. */
    static @Nullable Class<?> firstNotCreatable(TypeDescriptor type) {
        TypeDescriptor level = type;
        for (int depth = 0; level != null && depth < MAX_DEPTH; depth++) {
            TypeDescriptor content = SpringTypeConverter.contentOf(level);
            try {
                if (level.isCollection()) {
                    collection(level.getType(), requireNonNull(content).getType(), 0);
                } else if (level.isMap()) {
                    map(
                            level.getType(),
                            level.getResolvableType().asMap().getGeneric(0).toClass());
                }
            } catch (IllegalArgumentException refused) {
                return level.getType();
            }
            level = content;
        }
        return null;
    }

    /** Returns the first candidate that implements an interface or an abstract class. Any other type is returned as it is. */
    private static Class<?> implementationOf(Class<?> type, Class<?>... candidates) {
        return Modifier.isAbstract(type.getModifiers())
                ? Stream.of(candidates)
                        .filter(type::isAssignableFrom)
                        .findFirst()
                        .orElse(type)
                : type;
    }
}
