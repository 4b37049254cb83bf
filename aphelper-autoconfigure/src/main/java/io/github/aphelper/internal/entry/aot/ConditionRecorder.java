package io.github.aphelper.internal.entry.aot;

import io.github.aphelper.internal.entry.aot.FixedCondition.Kind;
import io.github.aphelper.internal.terminal.StackFrames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.AbstractNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperties;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperties;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.MetadataReaderFactory;

/**
 * Notes, in Spring's AOT step, what the beans' conditions ask of the environment. Spring keeps no record of a {@code @Profile} or of a
 * plain {@code Condition}, so this class gives the context an environment that watches its callers.
 */
public final class ConditionRecorder implements MethodInterceptor {

    /** Boot asks for this only to rule out an embedded database, so any value works with a connection pool. */
    private static final String DATABASE_URL = "spring.datasource.url";

    private static final String ON_PROPERTY = "OnPropertyCondition";

    private final Environment environment;
    private final String webType;
    private final Set<FixedCondition> conditions = new LinkedHashSet<>();

    private ConditionRecorder(ConfigurableApplicationContext context) {
        this.environment = context.getEnvironment();
        String type = context.getClass().getSimpleName();
        this.webType = type.contains("Servlet") ? "servlet" : type.contains("Reactive") ? "reactive" : "none";
    }

    /** Call this before the context reads its bean definitions. */
    public static ConditionRecorder install(ConfigurableApplicationContext context) {
        ConditionRecorder recorder = new ConditionRecorder(context);
        ProxyFactory proxy = new ProxyFactory(context.getEnvironment());
        // Applications cast the environment to its class.
        proxy.setProxyTargetClass(
                !Modifier.isFinal(context.getEnvironment().getClass().getModifiers()));
        proxy.addAdvice(recorder);
        context.setEnvironment((ConfigurableEnvironment) proxy.getProxy(context.getClassLoader()));
        return recorder;
    }

    @Override
    public @Nullable Object invoke(MethodInvocation call) throws Throwable {
        StackFrames.CALLERS
                .walk(frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(Condition.class::isAssignableFrom)
                        .findFirst())
                .filter(condition -> !condition.getSimpleName().equals(ON_PROPERTY))
                .ifPresent(condition -> note(call, condition.getName().startsWith("org.springframework.")));
        return call.proceed();
    }

    /** Spring's own conditions ask only whether an address or a secret is set. The application's may depend on any part of a value. */
    private void note(MethodInvocation call, boolean bySpring) {
        Object first = call.getArguments().length == 0 ? null : call.getArguments()[0];
        String text = String.valueOf(first);
        if (bySpring && text.equals(DATABASE_URL)) {
            return;
        }
        switch (call.getMethod().getName()) {
            case "matchesProfiles", "acceptsProfiles", "getActiveProfiles" -> {
                if (first instanceof String[] expressions) {
                    add(Kind.PROFILES, expressions);
                } else {
                    add(Kind.ACTIVE_PROFILES);
                }
            }
            case "getProperty", "getRequiredProperty" ->
                add(bySpring ? Kind.WORD : Kind.TEXT, bySpring ? text : "${" + text + "}");
            case "containsProperty" -> add(Kind.PRESENCE, text);
            case "resolvePlaceholders", "resolveRequiredPlaceholders" -> add(Kind.TEXT, text);
            default -> {}
        }
    }

    /** {@code choseForServing} says whether a bean was kept or left out because the application serves. */
    public void write(ConfigurableListableBeanFactory beans, boolean choseForServing, GeneratedFiles files) {
        // These three choose beans too, although no condition asks the environment for them.
        add(Kind.WORD, "spring.autoconfigure.exclude");
        add(Kind.PROPERTY_MATCHES, "spring.main.web-application-type", webType, "true");
        add(Kind.PROPERTY_MATCHES, "aphelper.mode", "none", "false");
        if (choseForServing) {
            add(Kind.RUNS_COMMANDS);
        }
        MetadataReaderFactory classes = MetadataReaderFactory.create(beans.getBeanClassLoader());
        ConditionEvaluationReport.get(beans)
                .getConditionAndOutcomesBySource()
                .forEach((source, outcomes) -> outcomes.forEach(outcome -> {
                    Class<?> condition = outcome.getCondition().getClass();
                    if (condition.getSimpleName().equals(ON_PROPERTY)) {
                        elementsOf(source, classes).forEach(this::addPropertyConditions);
                    }
                    addMembers(condition, classes);
                }));
        FixedCondition.write(conditions, files);
    }

    /** Boot does not report the member classes of a condition such as {@code AnyNestedCondition}. */
    private void addMembers(Class<?> condition, MetadataReaderFactory classes) {
        if (!AbstractNestedCondition.class.isAssignableFrom(condition)) {
            return;
        }
        for (Class<?> member : condition.getDeclaredClasses()) {
            elementsOf(member.getName(), classes).forEach(this::addPropertyConditions);
            Stream.ofNullable(member.getAnnotation(Conditional.class))
                    .flatMap(conditional -> Stream.of(conditional.value()))
                    .forEach(nested -> addMembers(nested, classes));
        }
    }

    /** Boot's report names a source as {@code com.example.Mail} or {@code com.example.Mail#sender}. */
    private static Stream<? extends AnnotatedTypeMetadata> elementsOf(String source, MetadataReaderFactory classes) {
        String[] parts = source.split("#", 2);
        try {
            AnnotationMetadata type = classes.getMetadataReader(parts[0]).getAnnotationMetadata();
            return parts.length == 1
                    ? Stream.of(type)
                    : type.getDeclaredMethods().stream()
                            .filter(method -> method.getMethodName().equals(parts[1]));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void addPropertyConditions(AnnotatedTypeMetadata element) {
        Stream.of(
                        element.getMergedRepeatableAnnotationAttributes(
                                ConditionalOnProperty.class, ConditionalOnProperties.class, false),
                        element.getMergedRepeatableAnnotationAttributes(
                                ConditionalOnBooleanProperty.class, ConditionalOnBooleanProperties.class, false))
                .flatMap(Set::stream)
                .forEach(annotation -> {
                    String prefix = annotation.getString("prefix").strip().replaceFirst("(?<=[^.])$", ".");
                    String wanted = String.valueOf(annotation.get("havingValue"));
                    String ifMissing = String.valueOf(annotation.getBoolean("matchIfMissing"));
                    Stream.of("value", "name")
                            .flatMap(attribute -> Stream.of(annotation.getStringArray(attribute)))
                            .forEach(name -> add(Kind.PROPERTY_MATCHES, prefix + name, wanted, ifMissing));
                });
    }

    private void add(Kind kind, String... arguments) {
        conditions.add(FixedCondition.ask(kind, List.of(arguments), environment, false));
    }
}
