package io.github.aphelper.internal.entry.mcp;

import io.github.aphelper.internal.command.binding.MethodBinding;
import io.github.aphelper.internal.core.help.HelpFormatter;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.CommandListing;
import io.github.aphelper.internal.core.model.Condition;
import io.github.aphelper.internal.core.model.ExclusiveGroup;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Rule;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.model.ValueType;
import io.github.aphelper.internal.core.outcome.DateWords;
import io.github.aphelper.internal.core.parse.NamedValues;
import io.github.aphelper.internal.core.parse.PropertyNames;
import io.github.aphelper.internal.core.python.EnumWords;
import io.github.aphelper.internal.core.text.Json;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the texts that describe a tool and its properties to an agent. They name properties, and never a flag. */
record ToolDescription(Program program, Route route, PropertyNames names) {
    /** Describes the tool with the command's help line, its description, and the rules and exclusive groups of every level. */
    String ofTool() {
        Command command = route.command();
        Stream<String> own = Stream.of(command.listing().help(), command.page().description())
                .filter(Objects::nonNull)
                .map(text -> CommandListing.ROOT.withHelp(text).asArgument(command.place(), command.name()))
                .map(this::help);
        Stream<String> rules = route.levels().stream()
                .flatMap(
                        level -> names
                                .rules()
                                .all(level.command().rules().stream()
                                        .filter(ToolDescription::isForAgents)
                                        .toList())
                                .stream());
        Stream<String> groups = route.levels().stream()
                .flatMap(level -> level.command().signature().exclusiveGroups().stream())
                .map(this::ofGroup);
        return Stream.of(own, rules, groups)
                .flatMap(Function.identity())
                .filter(text -> !text.isBlank())
                .collect(Collectors.joining("\n"));
    }

    /**
     * Describes a property: the help of each argument with that destination, and the constraints that JSON Schema
     * cannot express.
     */
    String ofProperty(List<Argument> writers, MethodBinding.@Nullable Item item, boolean patternIsInSchema) {
        String help = writers.stream()
                .map(writer -> ofWriter(writer, writers.size() > 1))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
        List<String> hints = hints(InputSchema.main(writers).valueSpec(), item, patternIsInSchema);
        return (help + (hints.isEmpty() ? "" : " (" + String.join("; ", hints) + ")")).strip();
    }

    /** Returns whether a rule mentions only arguments that agents may use. */
    private static boolean isForAgents(Rule rule) {
        return Stream.concat(Stream.ofNullable(rule.trigger()), rule.requirements().stream())
                .flatMap(Condition::tests)
                .flatMap(test -> Stream.ofNullable(test.subject().argument()))
                .noneMatch(NamedValues::isKeptFromAgents);
    }

    /** Describes one argument. The help of {@code --no-cache} explains false, since that flag sets its destination to false. */
    private String ofWriter(Argument writer, boolean shared) {
        Action action = writer.action();
        Object constant = writer.actionSpec().constant();
        String help = writer.help().hidden() ? "" : help(writer);
        if (action == Action.STORE_FALSE || (action == Action.STORE_TRUE && shared)) {
            String meaning =
                    help.isEmpty() ? writer.label().replaceFirst("^\\W+", "").replace('-', ' ') : help;
            return constant + " means: " + meaning + (shared ? "" : "; true means the opposite");
        }
        boolean named =
                (action == Action.STORE_CONST || action == Action.APPEND_CONST) && constant != null && !help.isEmpty();
        return named ? Json.writeLine(constant) + " means: " + help : help;
    }

    private String ofGroup(ExclusiveGroup group) {
        Set<String> offered = NamedValues.offered(route).keySet();
        List<Argument> members = group.members().stream()
                .filter(member -> offered.contains(member.dest()))
                .toList();
        if (members.stream().map(Argument::dest).distinct().count() < 2) {
            return group.required() && !members.isEmpty()
                    ? names.quoted(members.get(0).dest()) + " is required"
                    : "";
        }
        return (group.required() ? "exactly one of these is required: " : "at most one of these may be used: ")
                + members.stream().map(names::setting).distinct().collect(Collectors.joining(", "));
    }

    private String help(Argument argument) {
        return names.translate(
                HelpFormatter.summary(argument, route.command().page().helpOptions(), program));
    }

    private static List<String> hints(ValueSpec spec, MethodBinding.@Nullable Item item, boolean patternIsInSchema) {
        List<String> hints = new ArrayList<>();
        ValueType type = spec.effectiveType();
        if (type == ValueType.EXISTING_FILE || type == ValueType.EXISTING_DIRECTORY) {
            hints.add("the path of a " + (type == ValueType.EXISTING_FILE ? "file" : "directory") + " that exists");
        } else if (type == ValueType.STR && spec.choices() == null && item != null) {
            Stream.ofNullable(expectation(item.type())).forEach(hints::add);
        } else if (!type.expectation().isEmpty()
                && !EnumSet.of(ValueType.BOOL, ValueType.DECIMAL, ValueType.KEY_VALUE)
                        .contains(type)) {
            hints.add(type.expectation());
        }
        Stream.ofNullable(spec.min())
                .filter(bound -> !(bound.value() instanceof Number))
                .forEach(bound -> hints.add("at least " + bound.text()));
        Stream.ofNullable(spec.max())
                .filter(bound -> !(bound.value() instanceof Number))
                .forEach(bound -> hints.add("at most " + bound.text()));
        Stream.ofNullable(spec.pattern())
                .filter(pattern -> !patternIsInSchema)
                .forEach(pattern -> hints.add("matches " + pattern));
        return hints;
    }

    /**
     * Describes the text that an untyped argument needs to fit a parameter of this type, or returns null if there is
     * nothing to say.
     */
    private static @Nullable String expectation(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + String.join(", ", EnumWords.of(type));
        } else if (Number.class.isAssignableFrom(type)) {
            return "a number, as text";
        }
        return DateWords.supports(type) ? DateWords.expectation(type) : null;
    }
}
