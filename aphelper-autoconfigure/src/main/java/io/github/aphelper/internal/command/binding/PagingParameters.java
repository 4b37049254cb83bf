package io.github.aphelper.internal.command.binding;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.python.PyText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.web.PageableDefault;
import org.springframework.data.web.SortDefault;

/**
 * Makes Spring Data's {@code Pageable}, {@code Sort} and {@code Limit} from the destinations {@code page}, {@code size}, {@code sort}
 * and {@code limit}. The values mean what they mean to Spring MVC: {@code --page 0 --sort name,desc} is the first page, from Z to A.
 * This class is loaded only for a method that has such a parameter.
 */
final class PagingParameters {
    private static final int DEFAULT_SIZE = 20;
    private static final String IGNORE_CASE = "ignorecase";

    private final Set<String> dests;
    private final ParsedArguments arguments;
    private final TypeDescriptor target;

    private PagingParameters(Set<String> dests, ParsedArguments arguments, TypeDescriptor target) {
        this.dests = dests;
        this.arguments = arguments;
        this.target = target;
    }

    static Object create(Set<String> dests, ParsedArguments arguments, TypeDescriptor target) {
        PagingParameters paging = new PagingParameters(dests, arguments, target);
        if (target.getType() == Limit.class) {
            Integer limit = paging.number("limit", 1);
            return limit == null ? Limit.unlimited() : Limit.of(limit);
        }
        return target.getType() == Sort.class ? paging.sort() : paging.pageable();
    }

    /** Whether an annotation says what to use where the command has no argument. */
    static boolean hasDefaults(TypeDescriptor target) {
        return target.hasAnnotation(PageableDefault.class)
                || target.hasAnnotation(SortDefault.class)
                || target.hasAnnotation(SortDefault.SortDefaults.class);
    }

    private Pageable pageable() {
        PageableDefault defaults = MergedAnnotations.from(target.getAnnotations())
                .get(PageableDefault.class)
                .synthesize(MergedAnnotation::isPresent)
                .orElse(null);
        Sort sort = sort();
        return PageRequest.of(
                requireNonNullElse(number("page", 0), defaults == null ? 0 : defaults.page()),
                requireNonNullElse(number("size", 1), defaults == null ? DEFAULT_SIZE : defaults.size()),
                sort.isSorted() || defaults == null || defaults.sort().length == 0
                        ? sort
                        : Sort.by(defaults.direction(), defaults.sort()));
    }

    private @Nullable Integer number(String dest, int least) {
        Integer number = dests.contains(dest) ? arguments.get(dest, Integer.class) : null;
        if (number != null && number < least) {
            throw refusal(
                    dest,
                    "'" + number + "' is less than the minimum of " + least
                            + (least == 0 ? " (pages count from 0)" : ""));
        }
        return number;
    }

    private Sort sort() {
        List<String> words = dests.contains("sort") ? arguments.getList("sort", String.class) : List.of();
        // A variable or a property has been split at its commas already: "name,desc" has become "name" and "desc".
        boolean split = words.stream().anyMatch(word -> isModifier(word.strip()));
        List<Sort.Order> orders = new ArrayList<>();
        (split ? List.of(String.join(",", words)) : words).forEach(word -> orders.addAll(orders(word)));
        return orders.isEmpty() ? defaultSort() : Sort.by(orders);
    }

    /**
     * Parses a sort word such as {@code lastName,firstName,desc}. A direction or {@code ignorecase} applies to the
     * properties before it.
     */
    private List<Sort.Order> orders(String word) {
        List<String> parts = Stream.of(word.split(","))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        if (parts.size() == 1 && isModifier(parts.get(0))) {
            throw refusal("sort", "expected a property before " + PyText.repr(word) + ", as in name,desc");
        }
        List<Sort.Order> orders = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < parts.size(); i++) {
            String part = parts.get(i);
            if (i > 0 && isModifier(part)) {
                orders.subList(first, orders.size())
                        .replaceAll(order -> part.equalsIgnoreCase(IGNORE_CASE)
                                ? order.ignoreCase()
                                : order.with(Sort.Direction.fromString(part)));
            } else {
                first = i > 1 && isModifier(parts.get(i - 1)) ? orders.size() : first;
                orders.add(Sort.Order.asc(part));
            }
        }
        return orders;
    }

    private static boolean isModifier(String part) {
        return part.equalsIgnoreCase(IGNORE_CASE)
                || Sort.Direction.fromOptionalString(part).isPresent();
    }

    private Sort defaultSort() {
        return Sort.by(MergedAnnotations.from(target.getAnnotations()).stream(SortDefault.class)
                .map(MergedAnnotation::synthesize)
                .flatMap(defaults -> Stream.of(defaults.sort())
                        .map(property -> new Sort.Order(defaults.direction(), property))
                        .map(order -> defaults.caseSensitive() ? order : order.ignoreCase()))
                .toList());
    }

    private UsageException refusal(String dest, String message) {
        return new UsageException(arguments.value(dest).errorPrefix(dest) + message);
    }
}
