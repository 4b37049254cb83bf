package io.github.aphelper.internal.entry.launch;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.entry.config.SettingsBinder;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Matches unless {@code aphelper.mode} is {@code none}. Every bean that changes the application's own is behind this condition. */
public class OnStarterActive extends SpringBootCondition {
    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        boolean off = SettingsBinder.mode(context.getEnvironment()) == AphelperProperties.Mode.NONE;
        return new ConditionOutcome(!off, off ? "aphelper.mode is none" : "aphelper.mode is not none");
    }

    /** Matches only if the mode is {@code none}. */
    public static final class Not extends OnStarterActive {
        @Override
        public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
            ConditionOutcome active = super.getMatchOutcome(context, metadata);
            return new ConditionOutcome(!active.isMatch(), active.getConditionMessage());
        }
    }
}
