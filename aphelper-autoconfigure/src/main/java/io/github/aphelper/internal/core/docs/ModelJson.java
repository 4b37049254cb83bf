package io.github.aphelper.internal.core.docs;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.ActionSpec;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.AttachMode;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.CommandHelp;
import io.github.aphelper.internal.core.model.Condition;
import io.github.aphelper.internal.core.model.Fallback;
import io.github.aphelper.internal.core.model.FormatterClass;
import io.github.aphelper.internal.core.model.HelpOptions;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Rule;
import io.github.aphelper.internal.core.model.RuleText;
import io.github.aphelper.internal.core.model.RunOptions;
import io.github.aphelper.internal.core.model.Signature;
import io.github.aphelper.internal.core.model.Syntax;
import io.github.aphelper.internal.core.model.ToolOptions;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.text.Json;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the model for other programs. Keys may be added within a format version; none is removed or changed. */
public final class ModelJson {
    private static final int FORMAT_VERSION = 1;

    private ModelJson() {}

    static String write(Program program, Route top, boolean whole) {
        return Json.write(
                object("format_version", FORMAT_VERSION, "prog", program.name(), "command", command(top, whole)));
    }

    /** Returns a command's JSON model. With {@code whole}, the model includes the subcommands. */
    public static Map<String, @Nullable Object> command(Route route, boolean whole) {
        Command command = route.command();
        CommandHelp page = command.page();
        Syntax syntax = command.syntax();
        Signature signature = command.signature();
        Map<String, @Nullable Object> json = object(
                "name",
                command.name(),
                "path",
                route.names(),
                "aliases",
                command.listing().aliases());
        json.putAll(object(
                "help",
                command.listing().help(),
                "hidden",
                command.listing().hidden(),
                "deprecated",
                command.listing().deprecated()));
        json.putAll(object(
                "prog",
                page.prog(),
                "usage",
                page.usage(),
                "description",
                page.description(),
                "epilog",
                page.epilog()));
        json.putAll(object(
                "formatters",
                each(page.helpOptions().formatters(), FormatterClass::spelling),
                "markup",
                page.helpOptions().markup(),
                "markdown",
                page.helpOptions().markdown()));
        json.putAll(object("prefix_chars", syntax.prefixChars(), "fromfile_prefix_chars", syntax.filePrefixChars()));
        json.putAll(object(
                "allow_abbrev",
                syntax.allowAbbrev(),
                "suggest_on_error",
                syntax.suggest(),
                "intermixed",
                syntax.intermixed()));
        json.putAll(object("function", command.function(), "constants", signature.constants()));
        json.put("arguments", each(signature.arguments(), ModelJson::argument));
        json.put(
                "groups",
                each(
                        page.sections(),
                        section -> object(
                                "title",
                                section.title(),
                                "description",
                                section.description(),
                                "arguments",
                                keys(section.arguments()))));
        json.put(
                "exclusive_groups",
                each(
                        signature.exclusiveGroups(),
                        group -> object("required", group.required(), "arguments", keys(group.members()))));
        json.put("rules", each(command.rules(), ModelJson::rule));
        json.put("examples", each(page.examples(), example -> object("args", example.line(), "help", example.help())));
        json.putAll(optedIn(command));
        if (whole) {
            json.put("commands", each(command.subcommands(), child -> command(route.to(child), true)));
        }
        return json;
    }

    /** Returns the keys that appear in the model only if the definition uses them. */
    private static Map<String, @Nullable Object> optedIn(Command command) {
        HelpOptions help = command.page().helpOptions();
        Argument unknown = command.syntax().unknownArgs();
        Command fallback = command.defaultChild();
        RunOptions.Confirmation confirmation = command.runOptions().confirmation();
        Map<String, @Nullable Object> json = object(
                "max_help_position",
                        help.maxHelpPosition() == HelpOptions.DEFAULT.maxHelpPosition() ? null : help.maxHelpPosition(),
                "help_width", help.width(),
                "unknown_args", unknown == null ? null : unknown.dest(),
                "default_subcommand", fallback == null ? null : fallback.name(),
                "confirm", confirmation == null ? null : confirmation.question(),
                "optional", command.runOptions().optional() ? true : null);
        AttachMode attach = command.runOptions().attach();
        json.putAll(object("attach", attach == AttachMode.ALLOWED ? null : attach.spelling()));
        json.putAll(object("lock", command.runOptions().locked() ? true : null));
        json.putAll(object(
                "help_command",
                command.listedSubcommands().size() > command.subcommands().size() ? true : null,
                "category",
                command.listing().category(),
                "available",
                command.availability()));
        Map<String, String> properties = command.runOptions().properties();
        json.put("properties", properties.isEmpty() ? null : properties);
        ToolOptions tool = command.runOptions().tool();
        json.putAll(object(
                "mcp",
                tool.exposed() ? true : null,
                "effect",
                tool.effect() == null ? null : tool.effect().name().toLowerCase(Locale.ROOT)));
        json.values().removeIf(Objects::isNull);
        return json;
    }

    public static Map<String, @Nullable Object> argument(Argument argument) {
        ValueSpec valueSpec = argument.valueSpec();
        ActionSpec actionSpec = argument.actionSpec();
        Fallback fallback = argument.fallback();
        Map<String, @Nullable Object> json =
                object("key", argument.key(), "flags", argument.flags(), "dest", argument.dest());
        json.put(
                "action",
                actionSpec.bean() == null
                        ? actionSpec.action().spelling()
                        : "bean:" + actionSpec.bean().name());
        json.putAll(object("nargs", argument.arity().nargs(), "type", typeOf(valueSpec)));
        json.putAll(object(
                "default",
                argument.masked(valueSpec.inWords(actionSpec.initial())),
                "const",
                argument.masked(valueSpec.inWords(argument.constant()))));
        json.put(
                "choices",
                valueSpec.choices() == null
                        ? null
                        : argument.masked(valueSpec.choices().values()));
        json.putAll(object(
                "min",
                valueSpec.min() == null ? null : valueSpec.min().value(),
                "max",
                valueSpec.max() == null ? null : valueSpec.max().value(),
                "pattern",
                valueSpec.pattern()));
        json.putAll(object(
                "help", argument.help().text(), "metavar", argument.help().metavars()));
        json.putAll(object(
                "env",
                fallback.env(),
                "property",
                fallback.setsProperty() ? null : fallback.property(),
                "prompt",
                fallback.prompt(),
                "complete",
                argument.completer()));
        json.put("required", argument.isRequired());
        json.put("deprecated", argument.isDeprecated());
        json.put("global", argument.isGlobal());
        json.put("secret", argument.isSecret());
        if (valueSpec.split() != null) {
            json.put("split", valueSpec.split());
        }
        if (valueSpec.allowDash()) {
            json.put("allow_dash", true);
        }
        if (valueSpec.atomic()) {
            json.put("atomic", true);
        }
        if (valueSpec.reading().ignoreCase()) {
            json.put("ignore_case", true);
        }
        if (argument.traits().requireEquals()) {
            json.put("require_equals", true);
        }
        if (fallback.setsProperty()) {
            json.put("sets", fallback.sets());
        }
        if (argument.traits().hiddenFromAgents()) {
            json.put("mcp", false);
        }
        if (argument.action() == Action.CONFIG_FILE) {
            json.putAll(object("default", actionSpec.constant(), "const", null));
        }
        return json;
    }

    private static String typeOf(ValueSpec valueSpec) {
        Class<?> enumType = valueSpec.reading().enumType();
        return enumType != null
                ? "enum:" + requireNonNullElse(enumType.getCanonicalName(), enumType.getName())
                : (valueSpec.bean() == null ? "" : "bean:") + valueSpec.typeName();
    }

    public static Map<String, @Nullable Object> rule(Rule rule) {
        return object(
                "when", rule.trigger() == null ? null : condition(rule.trigger()),
                "requires", each(rule.requirements(), ModelJson::condition),
                "message", rule.message(),
                "in_words", RuleText.FLAGS.all(List.of(rule)));
    }

    /** Writes a condition in the notation of the definition. */
    private static Object condition(Condition condition) {
        if (condition instanceof Condition.IsSet test) {
            return test.subject().dest();
        } else if (condition instanceof Condition.IsGiven test) {
            return object("given", test.subject().dest());
        } else if (condition instanceof Condition.IsOneOf test) {
            Argument argument = test.subject().argument();
            return object(
                    "value",
                    test.subject().dest(),
                    "is",
                    argument == null
                            ? test.values().values()
                            : argument.masked(test.values().values()));
        }
        Condition.Combined combined = (Condition.Combined) condition;
        return object(combined.operator(), each(combined.operands(), ModelJson::condition));
    }

    private static List<?> keys(List<Argument> arguments) {
        return each(arguments, Argument::key);
    }

    private static <T> List<?> each(Collection<T> items, Function<T, Object> describe) {
        return items.stream().map(describe).toList();
    }

    private static Map<String, @Nullable Object> object(@Nullable Object... keysAndValues) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return object;
    }
}
