package io.github.aphelper.internal.command.binding;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the value of a parameter or of an object's member comes from. */
public sealed interface ParameterSource {
    /** One of the library's own types, such as {@code Arguments}. */
    record Handle(Class<?> type) implements ParameterSource {}

    /** One destination, converted. */
    record Single(String dest) implements ParameterSource {}

    /** One destination as it is, for a member that only Jackson knows how to read. */
    record Raw(String dest) implements ParameterSource {}

    /** Nothing, which leaves the target its own default. */
    record Omitted() implements ParameterSource {}

    /** Spring Data's {@code Pageable}, {@code Sort} or {@code Limit}, made from those of its destinations that the command has. */
    record Paging(Set<String> dests) implements ParameterSource {}

    /** A record or POJO, with a source for each member. */
    record Filled(ObjectType type, Map<BindingTarget, ParameterSource> members) implements ParameterSource {}

    /** The one destination behind it, or null if there is not just one. */
    default @Nullable String dest() {
        return null;
    }
}
