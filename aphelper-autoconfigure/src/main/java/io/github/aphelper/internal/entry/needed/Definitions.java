package io.github.aphelper.internal.entry.needed;

import io.github.aphelper.internal.terminal.Registration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;

/** Changes bean definitions after Spring has begun to cache them. */
final class Definitions {
    private Definitions() {}

    static void change(ConfigurableListableBeanFactory beans, String name, Consumer<AbstractBeanDefinition> change) {
        for (BeanDefinition definition : List.of(beans.getBeanDefinition(name), beans.getMergedBeanDefinition(name))) {
            if (definition instanceof AbstractBeanDefinition changeable) {
                change.accept(changeable);
            }
        }
    }

    /** Hides the beans of these types that do not exist yet from lookups by type, until the result is closed. */
    static Registration hide(ConfigurableListableBeanFactory beans, Class<?>... types) {
        List<String> names = Stream.of(types)
                .flatMap(type -> Stream.of(beans.getBeanNamesForType(type, true, false)))
                .map(BeanFactoryUtils::transformedBeanName)
                .filter(name -> beans.containsBeanDefinition(name) && !beans.containsSingleton(name))
                .toList();
        setAbstract(beans, names, true);
        return () -> setAbstract(beans, names, false);
    }

    private static void setAbstract(ConfigurableListableBeanFactory beans, List<String> names, boolean hidden) {
        names.forEach(name -> change(beans, name, definition -> definition.setAbstract(hidden)));
        if (!names.isEmpty()) {
            beans.clearMetadataCache();
        }
    }
}
