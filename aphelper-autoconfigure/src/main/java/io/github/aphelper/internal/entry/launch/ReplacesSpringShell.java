package io.github.aphelper.internal.entry.launch;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.entry.config.SettingsBinder;
import io.github.aphelper.internal.entry.plan.ProcessRole;
import io.github.aphelper.internal.entry.springshell.SpringShellUse;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Matches unless the application uses Spring Shell by itself and this starter is switched off. */
public final class ReplacesSpringShell extends SpringBootCondition {
    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        boolean leftAlone = isStarterOff(requireNonNull(context.getBeanFactory()), context.getEnvironment())
                && SpringShellUse.isApplicationsOwn(context.getClassLoader());
        return new ConditionOutcome(
                !leftAlone, leftAlone ? "the application runs Spring Shell itself" : "the starter runs the commands");
    }

    static boolean isStarterOff(ConfigurableListableBeanFactory beans, Environment environment) {
        return LaunchPlanner.planOf(beans).role() == ProcessRole.SECONDARY
                || SettingsBinder.mode(environment) == AphelperProperties.Mode.NONE;
    }
}
