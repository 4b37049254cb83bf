package io.github.aphelper.internal.entry.launch;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Cli;
import io.github.aphelper.internal.entry.config.SettingsBinder;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.ConfigurationCondition;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Matches if the application has a definition: in {@code aphelper.definition}, or as a {@link Cli} bean. */
public final class OnDefinitionCondition extends SpringBootCondition implements ConfigurationCondition {
    @Override
    public ConfigurationPhase getConfigurationPhase() {
        return ConfigurationPhase.REGISTER_BEAN;
    }

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        if (LaunchPlanner.planOf(requireNonNull(context.getBeanFactory())).role() == ProcessRole.SECONDARY) {
            return ConditionOutcome.noMatch("this is not the application that main started");
        }
        if (SettingsBinder.definition(context.getEnvironment()) != null) {
            return ConditionOutcome.match("aphelper.definition is set");
        }
        return requireNonNull(context.getBeanFactory()).getBeanNamesForType(Cli.class, true, false).length > 0
                ? ConditionOutcome.match("found a Cli bean")
                : ConditionOutcome.noMatch("aphelper.definition is not set, and there is no Cli bean");
    }
}
