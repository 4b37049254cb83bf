package io.github.aphelper.internal.command.result;

import io.github.aphelper.ResultRenderer;
import io.github.aphelper.Streams;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/** Finds the application's {@link ResultRenderer} for a result. */
final class Renderers {
    private final ConfigurableListableBeanFactory beans;

    Renderers(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    /** Returns whether a renderer took the result, as a whole or item by item. */
    boolean render(Object result, OutputOptions options, Streams streams) throws Exception {
        if (options.selects() || beans.getBeanNamesForType(ResultRenderer.class).length == 0) {
            return false;
        }
        ResultRenderer<Object> whole = result instanceof Rows
                ? null
                : find(
                        options,
                        type -> type.hasGenerics()
                                ? type.isAssignableFrom(
                                        options.shape().content().type())
                                : type.toClass().isInstance(result));
        if (whole != null) {
            whole.render(result, streams);
            return true;
        }
        Rows rows =
                result instanceof Rows own ? own : result instanceof Collection<?> all ? Rows.of(all.iterator()) : null;
        ResultRenderer<Object> each = rows == null
                ? null
                : find(options, type -> type.isAssignableFrom(options.shape().row()));
        if (rows != null && each != null) {
            rows.forEach(row -> renderRow(each, row, streams));
        }
        return each != null;
    }

    private static void renderRow(ResultRenderer<Object> renderer, @Nullable Object row, Streams streams) {
        try {
            if (row != null) {
                renderer.render(row, streams);
            }
        } catch (Exception failure) {
            ReflectionUtils.rethrowRuntimeException(failure);
        }
    }

    /**
     * Returns the first renderer that fits, or null. A lambda's class does not show its type argument, so that is read
     * from its bean definition.
     */
    @SuppressWarnings("unchecked")
    private @Nullable ResultRenderer<Object> find(OutputOptions options, Predicate<ResolvableType> fits) {
        IdentityHashMap<Object, ResolvableType> types = new IdentityHashMap<>();
        beans.getBeansOfType(ResultRenderer.class).forEach((name, renderer) -> {
            ResolvableType own = ResolvableType.forInstance(renderer).as(ResultRenderer.class);
            ResolvableType declared = own.hasUnresolvableGenerics() && beans.containsBeanDefinition(name)
                    ? beans.getMergedBeanDefinition(name).getResolvableType().as(ResultRenderer.class)
                    : own;
            types.put(renderer, declared.getGeneric(0));
        });
        return beans.getBeanProvider(ResultRenderer.class)
                .orderedStream()
                .filter(renderer -> renderer.supports(options.format())
                        && fits.test(types.getOrDefault(
                                renderer,
                                ResolvableType.forInstance(renderer)
                                        .as(ResultRenderer.class)
                                        .getGeneric(0))))
                .findFirst()
                .orElse(null);
    }
}
