package io.github.aphelper.internal.entry.launch;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.ConditionalOnCommand;
import io.github.aphelper.ConditionalOnServing;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** The condition behind {@link ConditionalOnCommand} and {@link ConditionalOnServing}. */
public final class OnRunModeCondition extends SpringBootCondition {
    private static final String SERVES = "the application serves";

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        boolean commands =
                LaunchPlanner.planOf(requireNonNull(context.getBeanFactory())).runsCommands();
        Class<?> unfitting = commands ? ConditionalOnServing.class : ConditionalOnCommand.class;
        return new ConditionOutcome(
                !metadata.isAnnotated(unfitting.getName()), commands ? "the application runs commands" : SERVES);
    }

    /** Whether any bean was kept or left out because the application seemed to serve. */
    static boolean hasChosenForServing(ConfigurableListableBeanFactory beans) {
        return outcomesForServing(beans).findAny().isPresent();
    }

    /** Whether a bean for commands is missing, so that the definition cannot be checked against this context. */
    static boolean leftOutCommandBeans(ConfigurableListableBeanFactory beans) {
        return outcomesForServing(beans).anyMatch(outcome -> !outcome.isMatch());
    }

    private static Stream<ConditionOutcome> outcomesForServing(ConfigurableListableBeanFactory beans) {
        return ConditionEvaluationReport.get(beans).getConditionAndOutcomesBySource().values().stream()
                .flatMap(ConditionEvaluationReport.ConditionAndOutcomes::stream)
                .map(ConditionEvaluationReport.ConditionAndOutcome::getOutcome)
                .filter(outcome -> SERVES.equals(outcome.getMessage()));
    }
}
