package io.github.aphelper.internal.command.binding;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the value of a parameter or of an object's member comes from. */
public sealed interface ParameterSource {
    /** One of the library's own types, such as {@code Arguments}. */
    record Handle(Class<?> type) implements ParameterSource {}

    /** The converted value of one destination. */
    record Single(String dest) implements ParameterSource {}

    /** The unconverted value of one destination, for a member that only Jackson can read. */
    record Raw(String dest) implements ParameterSource {}

    /** No value is passed, so the target keeps its own default. */
    record Omitted() implements ParameterSource {}

    /** Spring Data's {@code Pageable}, {@code Sort} or {@code Limit}, built from the paging destinations that the command has. */
    record Paging(Set<String> dests) implements ParameterSource {}

    /** A record or POJO, with a source for each member. */
    record Filled(ObjectType type, Map<BindingTarget, ParameterSource> members) implements ParameterSource {}

    /** Returns the destination that supplies the value, or null unless there is exactly one. */
    default @Nullable String dest() {
        return null;
    }
}
