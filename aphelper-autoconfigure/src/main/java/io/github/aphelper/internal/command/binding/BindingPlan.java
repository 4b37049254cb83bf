package io.github.aphelper.internal.command.binding;

import io.github.aphelper.Arguments;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.RunOptions;
import io.github.aphelper.internal.core.model.Suppress;
import java.util.List;

/**
 * How one method would be called for one command.
 *
 * @param place where the definition names the method
 * @param gaps how much the plan leaves to defaults, such as setters without a matching argument. Of two overloads that fit, the one with
 *     fewer gaps is called
 */
record BindingPlan(
        Route route,
        Place place,
        MethodBinding binding,
        List<Assignment> assignments,
        List<Diagnostic> errors,
        int gaps) {
    /**
     * A destination that goes into a parameter or a member.
     *
     * @param subject the target in words, such as {@code 'id' in Visit}
     */
    record Assignment(String dest, BindingTarget target, ParameterSource source, String subject, boolean isMember) {}

    /** Returns whether the method receives the argument's value, either directly or through an {@code Arguments} parameter. */
    boolean takes(Argument argument) {
        RunOptions.Confirmation confirmation = route.command().runOptions().confirmation();
        return (confirmation != null && confirmation.yes().dest().equals(argument.dest()))
                || binding.sources().containsValue(new ParameterSource.Handle(Arguments.class))
                || assignments.stream().anyMatch(assignment -> assignment.dest().equals(argument.dest()));
    }

    /** The command's own arguments that the method does not take, apart from global options. */
    List<Argument> leftOver() {
        return route.command().signature().arguments().stream()
                .filter(argument -> isForMethod(argument) && !argument.isGlobal() && !takes(argument))
                .toList();
    }

    /**
     * Returns whether the argument is meant for the method. Help, the version, the choice of a subcommand, and the
     * options that the library handles itself are not.
     */
    static boolean isForMethod(Argument argument) {
        Action action = argument.action();
        return !action.isForLibrary()
                && !argument.fallback().setsProperty()
                && action != Action.HELP
                && action != Action.VERSION
                && action != Action.COMMAND
                && !argument.dest().equals(Suppress.TEXT);
    }
}
