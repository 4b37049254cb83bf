package io.github.aphelper.internal.invoke;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;

/** Where the value of a parameter or of an object's member comes from. */
public sealed interface Supply {
    /** One of the library's own types, such as {@code Arguments}. */
    record Handle(Class<?> type) implements Supply {}

    /** One destination, converted. */
    record Single(String dest, TypeDescriptor type) implements Supply {}

    /** One destination as it is, for a member that only Jackson knows how to read. */
    record Raw(String dest) implements Supply {}

    /** A record or POJO, with a supply for each member. */
    record Filled(Class<?> type, Map<Slot, Supply> members) implements Supply {}

    /** The one destination behind it, or null if there is not just one. */
    default @Nullable String dest() {
        return null;
    }
}
