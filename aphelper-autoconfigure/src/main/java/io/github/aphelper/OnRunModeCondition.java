package io.github.aphelper;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.entry.boot.Launch;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** The condition behind {@link ConditionalOnCommand} and {@link ConditionalOnServing}. */
final class OnRunModeCondition extends SpringBootCondition {
    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        Launch launch = Launch.of(requireNonNull(context.getBeanFactory()));
        boolean commands = launch != null && launch.purpose() == Launch.Purpose.COMMANDS;
        Class<?> unfitting = commands ? ConditionalOnServing.class : ConditionalOnCommand.class;
        boolean matches = !metadata.isAnnotated(unfitting.getName());
        if (launch != null) {
            launch.noteChosenBean(!commands && !matches);
        }
        return new ConditionOutcome(matches, commands ? "the application runs commands" : "the application serves");
    }
}
