package io.github.aphelper.internal.entry.aot;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.core.text.OptionalLibrary;
import io.github.aphelper.internal.entry.config.ConfigurationProbe;
import io.github.aphelper.internal.support.async.ExecutorBeans;
import io.github.aphelper.internal.support.scope.CommandScopes;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.aot.hint.TypeReference;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;
import org.springframework.util.ReflectionUtils;

/** Registers what the starter itself finds by name or by reflection, whatever the definition says. */
public final class LibraryHints implements RuntimeHintsRegistrar {
    /** The starter asks whether these classes are present. An image answers no for a class that is not registered. */
    private static final List<String> LOOKED_FOR = List.of(
            "ch.qos.logback.classic.LoggerContext",
            "io.modelcontextprotocol.json.jackson3.JacksonMcpJsonMapper",
            "jakarta.persistence.EntityManagerFactory",
            "jakarta.servlet.ServletContext",
            "jakarta.validation.Validator",
            "kotlinx.coroutines.BuildersKt",
            "kotlinx.coroutines.reactor.MonoKt",
            "org.apache.logging.log4j.core.LoggerContext",
            "org.quartz.Scheduler",
            "org.springframework.boot.bootstrap.BootstrapContext",
            "org.springframework.boot.web.server.WebServer",
            "org.springframework.integration.config.IntegrationManagementConfigurer",
            "org.springframework.integration.handler.DelayHandler",
            "org.springframework.modulith.events.IncompleteEventPublications",
            "org.springframework.orm.jpa.JpaVendorAdapter",
            "org.springframework.scheduling.quartz.SchedulerFactoryBean",
            "org.springframework.shell.core.command.CommandRegistry",
            "org.springframework.shell.jline.PromptProvider",
            "org.springframework.web.context.ServletContextAware",
            "org.springframework.web.context.request.RequestContextHolder");

    /** The starter calls a public method or constructor of each of these by reflection. */
    private static final List<String> CALLED = List.of(
            "sun.misc.Signal",
            "sun.misc.SignalHandler",
            "org.postgresql.PGConnection",
            "org.springframework.shell.core.command.availability.Availability",
            "org.springframework.shell.jline.tui.table.Table",
            "reactor.core.scheduler.Schedulers");

    /** The starter reads these resources, or asks whether they exist. */
    private static final List<String> RESOURCES = List.of(
            "META-INF/aphelper/*",
            "META-INF/build-info.properties",
            "META-INF/maven/org.springframework.shell/spring-shell-starter/pom.properties",
            "META-INF/services/jakarta.validation.spi.ValidationProvider",
            "META-INF/validation.xml",
            "ValidationMessages*.properties",
            "io/github/aphelper/internal/core/completion/complete.*",
            "io/github/aphelper/internal/entry/config/probe.factories",
            "logback*.xml",
            "log4j2*.*",
            "org/commonmark/internal/util/entities*");

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader classes) {
        ReflectionHints reflection = hints.reflection();
        RESOURCES.forEach(hints.resources()::registerPattern);
        Stream.concat(LOOKED_FOR.stream(), Stream.of(OptionalLibrary.values()).map(OptionalLibrary::className))
                .forEach(name -> reflection.registerTypeIfPresent(classes, name));
        CALLED.forEach(name -> reflection.registerTypeIfPresent(
                classes, name, MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS, MemberCategory.INVOKE_PUBLIC_METHODS));
        reflection.registerType(
                TypeReference.of(ImageRuntime.VM_RUNTIME),
                type -> type.withMethod(ImageRuntime.INITIALIZE, List.of(), ExecutableMode.INVOKE));
        reflection.registerTypeIfPresent(classes, "sun.misc.SignalHandler", MemberCategory.ACCESS_PUBLIC_FIELDS);
        hints.proxies().registerJdkProxy(TypeReference.of("sun.misc.SignalHandler"));

        registerSettings(reflection, AphelperProperties.class);
        Stream.of(ConfigurationProbe.LocalResolver.class, ConfigurationProbe.LocalLoader.class)
                .forEach(type -> reflection.registerType(type, MemberCategory.INVOKE_DECLARED_CONSTRUCTORS));
        reflection.registerType(CommandScopes.class, MemberCategory.INVOKE_PUBLIC_METHODS);
        Stream.of(ThreadPoolTaskExecutor.class, SimpleAsyncTaskExecutor.class)
                .map(executor -> requireNonNull(ReflectionUtils.findField(executor, ExecutorBeans.DECORATOR_FIELD)))
                .forEach(reflection::registerField);
    }

    /** An early answer creates the settings without Boot's binder, and reads an enum's constant as a field. */
    private static void registerSettings(ReflectionHints reflection, Class<?> type) {
        if (type.isEnum()) {
            reflection.registerType(type, MemberCategory.ACCESS_PUBLIC_FIELDS);
        } else if (type.isRecord()) {
            reflection.registerType(
                    type, MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS, MemberCategory.INVOKE_PUBLIC_METHODS);
            Stream.of(type.getRecordComponents()).forEach(part -> registerSettings(reflection, part.getType()));
        }
    }
}
