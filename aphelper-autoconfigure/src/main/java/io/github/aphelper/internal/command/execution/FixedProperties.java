package io.github.aphelper.internal.command.execution;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.outcome.ParsedArguments;
import io.github.aphelper.internal.core.parse.PropertyValues;
import io.github.aphelper.internal.run.Run;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/** Refuses a line that needs other Spring properties than the running application has, since a context that is up cannot change. */
final class FixedProperties {
    private FixedProperties() {}

    /**
     * Throws a usage error if the line needs another value for a property. The error says how to give the value at
     * start-up. {@code setsDefaults} is false if the process was started without parsing options, so that their
     * defaults set no properties.
     */
    static void check(Run run, Environment environment, boolean setsDefaults) {
        ParsedArguments arguments = requireNonNull(run.arguments());
        List<PropertyValues.Setting> settings = PropertyValues.of(arguments.route(), arguments.values());
        for (PropertyValues.Setting setting : settings) {
            String current = ApplicationParseContext.wholeValue(setting.property(), environment);
            Argument option = setting.option();
            PropertyValues.Setting rival = settings.stream()
                    .filter(other -> other.property().equals(setting.property())
                            && other.isGiven()
                            && !other.text().equals(setting.text()))
                    .findFirst()
                    .orElse(null);
            if (setting.isGiven() && rival != null) {
                throw new UsageException("argument " + option.errorName() + ": not allowed with another value for "
                        + rival.option().errorName());
            } else if (setting.isGiven() ? !setting.agreesWith(current) : (setsDefaults && current == null)) {
                throw new UsageException("argument " + option.errorName() + ": the property " + setting.property()
                        + " cannot change in an application that is up; " + advice(run, option));
            }
        }
        String unmet = unmet(arguments.route(), environment)
                .filter(name -> settings.stream()
                        .noneMatch(setting -> setting.property().equals(name) && setting.isGiven()))
                .findFirst()
                .orElse(null);
        if (unmet != null) {
            throw new UsageException("this command sets the property " + unmet
                    + ", which cannot change in an application that is up; " + advice(run, null));
        }
    }

    /** Returns the names of the command's {@code properties} whose value in the environment is missing or different. */
    static Stream<String> unmet(Route route, Environment environment) {
        return route.command().runOptions().properties().entrySet().stream()
                .filter(fixed -> !environment
                        .resolvePlaceholders(fixed.getValue())
                        .equals(ApplicationParseContext.wholeValue(fixed.getKey(), environment)))
                .map(Map.Entry::getKey);
    }

    private static String advice(Run run, @Nullable Argument option) {
        String prog = run.host().programName();
        boolean ofRoot = option != null
                && requireNonNull(run.arguments())
                        .route()
                        .levels()
                        .get(0)
                        .command()
                        .signature()
                        .arguments()
                        .contains(option);
        return switch (run.publicWayIn()) {
            case ATTACH ->
                "run the command without " + HiddenFlag.ATTACH.flag() + ", or start the application with that property";
            case SHELL ->
                option != null && ofRoot
                        ? "give it at the start: " + prog + " " + HiddenFlag.SHELL.flag() + " " + option.label()
                                + (option.arity().max() > 0 ? " VALUE" : "")
                        : "run the command outside the shell";
            default -> "set that property when the application starts";
        };
    }
}
