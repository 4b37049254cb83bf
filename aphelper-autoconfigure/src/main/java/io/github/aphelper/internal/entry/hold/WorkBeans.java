package io.github.aphelper.internal.entry.hold;

import io.github.aphelper.internal.core.model.BackgroundWork;
import java.lang.reflect.AnnotatedElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.Lifecycle;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.scheduling.annotation.SchedulingConfigurer;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Finds, from their definitions, the beans that a kind of work consists of. With {@code aphelper.beans=needed}, {@code starts} creates them. */
final class WorkBeans {
    private static final String INTEGRATION = "org.springframework.integration.";

    /** Each annotation for a listener method, such as {@code @KafkaListener}, has this meta-annotation. */
    private static final String LISTENER = "org.springframework.messaging.handler.annotation.MessageMapping";

    private WorkBeans() {}

    static List<String> of(BackgroundWork kind, ConfigurableListableBeanFactory beans, List<String> holdBack) {
        List<String> names = new ArrayList<>();
        KnownBeans.declaredTypes(beans).forEach((name, type) -> {
            boolean wanted = switch (kind) {
                case LISTENERS -> isListener(type) || LifecycleBean.bestMatch(holdBack, name, List.of(type), beans) > 0;
                case SCHEDULES ->
                    SchedulingConfigurer.class.isAssignableFrom(type)
                            || hasAnnotation(type, Scheduled.class.getName()::equals);
                case WEB, RUNNERS -> false;
            };
            if (wanted || KnownBeans.workOf(type) == kind) {
                names.add(name);
            }
        });
        return names;
    }

    /**
     * Returns whether a bean of this type is part of the listeners. All of Spring Integration's endpoints count,
     * because a poller would lose its messages if the rest of its flow were missing.
     */
    private static boolean isListener(Class<?> type) {
        return (type.getName().startsWith(INTEGRATION) && Lifecycle.class.isAssignableFrom(type))
                || Stream.concat(Stream.of(type), ClassUtils.getAllInterfacesForClassAsSet(type).stream())
                        .anyMatch(each -> each.getName().equals(INTEGRATION + "dsl.IntegrationFlow"))
                || hasAnnotation(type, name -> name.equals(LISTENER) || name.startsWith(INTEGRATION + "annotation."));
    }

    private static boolean hasAnnotation(Class<?> type, Predicate<String> wanted) {
        return !type.getName().matches("(org\\.springframework|java|jakarta)\\..*")
                && Stream.<AnnotatedElement>concat(
                                Stream.of(type), Stream.of(ReflectionUtils.getUniqueDeclaredMethods(type)))
                        .flatMap(element ->
                                MergedAnnotations.from(element, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                                        .stream())
                        .anyMatch(annotation -> wanted.test(annotation.getType().getName()));
    }
}
