package io.github.aphelper.internal.entry.springshell;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.shell.core.autoconfigure.SpringShellAutoConfiguration;

/**
 * Enables Spring Shell in an application without a definition, if it has Spring Shell commands or injects Spring
 * Shell's beans. The condition is evaluated last, when imported classes and those of other auto-configurations are
 * known too.
 */
@AutoConfiguration(afterName = "io.github.aphelper.autoconfigure.AphelperAutoConfiguration")
@AutoConfigureOrder(Ordered.LOWEST_PRECEDENCE)
@Conditional(SpringShellWithoutDefinition.OnUse.class)
@Import(SpringShellAutoConfiguration.class)
public final class SpringShellWithoutDefinition {
    SpringShellWithoutDefinition() {}

    static final class OnUse implements ConfigurationCondition {
        @Override
        public ConfigurationPhase getConfigurationPhase() {
            return ConfigurationPhase.REGISTER_BEAN;
        }

        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            List<Class<?>> types = SpringShellUse.beanClasses(requireNonNull(context.getBeanFactory()));
            return SpringShellUse.needBeans(types) || types.stream().anyMatch(SpringShellUse::declaresCommands);
        }
    }
}
