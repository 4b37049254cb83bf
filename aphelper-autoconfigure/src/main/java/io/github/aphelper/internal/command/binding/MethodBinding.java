package io.github.aphelper.internal.command.binding;

import io.github.aphelper.internal.command.result.ResultShape;
import io.github.aphelper.internal.core.model.Argument;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes a bean's method: the source of each of its parameters, in their order, and the shape of its result. */
public record MethodBinding(
        String beanName,
        Class<?> beanType,
        Method method,
        Map<BindingTarget, ParameterSource> sources,
        ResultShape result) {
    /** Returns the method's qualified name, such as {@code com.example.Files.checksum}. */
    public String describe() {
        return beanType.getName() + "." + BeanMethods.nameOf(method);
    }

    /** Returns the method's name without the package, such as {@code Files.checksum}. */
    String shortName() {
        return beanType.getSimpleName() + "." + BeanMethods.nameOf(method);
    }

    /**
     * The Java type of one item of a destination, such as {@code Integer} for a {@code List<Integer>}.
     *
     * @param least the lowest number that is accepted, or null if only the type limits it
     */
    public record Item(Class<?> type, @Nullable Integer least) {}

    /** Whether the argument is {@code atomic}, but goes into a parameter such as a {@code Path}, which the method opens itself. */
    public boolean defeatsAtomic(Argument argument) {
        Item item = argument.valueSpec().atomic() ? items().get(argument.dest()) : null;
        return item != null && !FileStreams.isStream(item.type());
    }

    public static String atomicNeedsStream(Argument argument) {
        return argument.label() + " is not written atomically: 'atomic' needs an OutputStream or a Writer parameter";
    }

    /** Returns the item type of each destination that the method takes. */
    public Map<String, Item> items() {
        Map<String, Item> items = new HashMap<>();
        addItems(sources, items);
        return items;
    }

    private static void addItems(Map<BindingTarget, ParameterSource> sources, Map<String, Item> items) {
        sources.forEach((target, source) -> {
            if (source instanceof ParameterSource.Single single) {
                items.put(
                        single.dest(), new Item(TypeCheck.itemOf(target.type()).getObjectType(), null));
            } else if (source instanceof ParameterSource.Paging paging) {
                paging.dests().stream()
                        .filter(dest -> !dest.equals("sort"))
                        .forEach(dest -> items.put(dest, new Item(Integer.class, dest.equals("page") ? 0 : 1)));
            } else if (source instanceof ParameterSource.Filled filled) {
                addItems(filled.members(), items);
            }
        });
    }
}
