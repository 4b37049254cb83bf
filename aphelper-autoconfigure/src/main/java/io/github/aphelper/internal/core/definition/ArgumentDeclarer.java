package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.ActionSpec;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ArgumentHelp;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Choices;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Fallback;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.model.Subcommands;
import io.github.aphelper.internal.core.model.Suppress;
import io.github.aphelper.internal.core.model.Syntax;
import io.github.aphelper.internal.core.model.ValueSpec;
import io.github.aphelper.internal.core.python.PyValues;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Declares a draft's arguments in argparse's order: first the help option, then the parents' arguments, then the
 * draft's own. The list of commands comes last.
 */
final class ArgumentDeclarer {
    private static final Map<String, Boolean> RESOLVES = new TreeMap<>(Map.of("error", false, "resolve", true));

    private static final ActionSpec SHOWS_HELP = new ActionSpec(Action.HELP, null, null, Suppress.SUPPRESS);
    private static final ArgumentHelp HELP_ENTRY =
            new ArgumentHelp("show this help message and exit", List.of(), false, false);

    private static final List<String> REFUSED_IN_A_SET = List.of(
            "confirm",
            "unknown_args",
            "default_subcommand",
            "help_command",
            "available",
            "category",
            "needs",
            "properties");

    /** The keys that have an effect on a reusable set, or that argparse's users write there out of habit. */
    private static final Set<String> OF_A_SET = Set.of(
            "$schema",
            "name",
            "arguments",
            "parents",
            "func",
            "function",
            "groups",
            "exclusive_groups",
            "argument_default",
            "conflict_handler",
            "prefix_chars",
            "add_help",
            "requires",
            "inherit_rules");

    private final Reporter reporter;
    private final IdentityHashMap<CommandDraft, SignatureBuilder> parents = new IdentityHashMap<>();

    ArgumentDeclarer(Reporter reporter) {
        this.reporter = reporter;
    }

    /** Declares a reusable set's arguments. This happens only once, however many commands use the set. */
    SignatureBuilder parent(CommandDraft draft) {
        SignatureBuilder builder = parents.get(draft);
        if (builder == null) {
            if (draft.settings().has("requires") && !draft.settings().has("inherit_rules")) {
                reporter.warn(
                        draft.settings().place("requires").atKey(),
                        "a parent's rules are not passed on",
                        "add \"inherit_rules\": true, or move them to the commands that use it");
            }
            for (String key : REFUSED_IN_A_SET) {
                if (draft.settings().has(key)) {
                    draft.settings()
                            .misplaced(
                                    key,
                                    "a parent cannot pass '" + key + "' on",
                                    "move it to the commands that use the parent");
                }
            }
            draft.settings().keys().stream()
                    .filter(key -> !OF_A_SET.contains(key)
                            && !REFUSED_IN_A_SET.contains(key)
                            && draft.settings().node(key) != null)
                    .forEach(key -> reporter.warn(
                            draft.settings().place(key).atKey(),
                            "a parent does not pass '" + key + "' on",
                            "move it to the commands that use the parent"));
            builder = declare(draft, CommandSettings.syntax(draft.settings(), false), List.of());
            parents.put(draft, builder);
        }
        return builder;
    }

    SignatureBuilder declare(CommandDraft draft, Syntax syntax, List<Argument> globals) {
        Fields settings = draft.settings();
        boolean resolves = Boolean.TRUE.equals(settings.choice("conflict_handler", RESOLVES));
        SignatureBuilder builder = new SignatureBuilder(reporter, resolves, globals);
        if (draft.addsHelp()) {
            builder.add(help(draft.place(), syntax), null, null);
        }
        for (CommandDraft parent : draft.parents()) {
            builder.inherit(parent(parent));
        }
        declareOwn(draft, syntax, builder);
        builder.addConstants(draft.call().constants());

        return builder;
    }

    private void declareOwn(CommandDraft draft, Syntax syntax, SignatureBuilder builder) {
        Fields settings = draft.settings();
        Map<String, SignatureBuilder.SectionDraft> sections = new HashMap<>();
        settings.entries("groups").forEach((name, node) -> {
            Fields group = Fields.of(node, KnownKeys.GROUP, reporter);
            sections.put(
                    name,
                    builder.newSection(requireNonNullElse(group.text("title"), name), group.prose("description")));
        });
        Map<String, Boolean> required = new HashMap<>();
        Map<String, Node> exclusives = settings.entries("exclusive_groups");
        exclusives.forEach((name, node) -> required.put(
                name, Fields.of(node, KnownKeys.EXCLUSIVE_GROUP, reporter).flag("required", false)));
        Map<String, SignatureBuilder.GroupDraft> exclusiveGroups = new HashMap<>();
        Object common = settings.value("argument_default");
        for (CommandDraft.Entry entry : draft.entries()) {
            String group = groupName(entry.fields(), "group");
            String exclusive = groupName(entry.fields(), "exclusive_group");
            if (group != null && !sections.containsKey(group)) {
                sections.put(group, builder.newSection(group, null));
            }
            if (exclusive != null && !exclusiveGroups.containsKey(exclusive)) {
                exclusiveGroups.put(
                        exclusive,
                        builder.newExclusiveGroup(required.getOrDefault(exclusive, false), sections.get(group)));
            }
            Argument argument = ArgumentReader.read(entry, syntax, builder.constants(), common, builder.size());
            if (argument != null) {

                // argparse checks the help of ungrouped arguments only, and files that it runs must run here.
                HelpCheck.check(
                        argument,
                        entry.fields().place("help"),
                        group == null && exclusive == null ? reporter::add : reporter::warn);
                builder.add(argument, sections.get(group), exclusiveGroups.get(exclusive));
            }
        }
        exclusives.forEach((name, node) -> {
            if (!exclusiveGroups.containsKey(name)) {
                reporter.warn(
                        node.place().atKey(),
                        "no argument is in the exclusive group '" + name + "'",
                        Diagnostic.nearest(name, exclusiveGroups.keySet()));
            }
        });
    }

    /** Returns the name of an argument's group, or null. The name may be a number, as in decli's own examples. */
    private static @Nullable String groupName(Fields fields, String key) {
        if (!fields.has(key)) {
            return null;
        }
        Object name = fields.value(key) instanceof Long number ? number : fields.text(key);
        return PyValues.isTrue(name) ? String.valueOf(name) : null;
    }

    /** Adds the positional that picks a subcommand. */
    static void declareSelector(
            Place place, CommandDraft.CommandList subcommands, boolean withHelp, SignatureBuilder builder) {
        List<String> names = Stream.concat(
                        subcommands.commands().stream()
                                .filter(command -> !command.listing().hidden())
                                .flatMap(command -> command.listing().names(command.name()).stream()),
                        withHelp ? Stream.of(Subcommands.HELP) : Stream.empty())
                .toList();
        Fields fields = subcommands.fields();
        String prefix = subcommands.prefix();

        String dest = requireNonNullElse(fields.text(prefix + "dest"), Suppress.TEXT);
        Argument selector = new Argument(
                place,
                dest,
                List.of(),
                dest,
                Arity.COMMAND,
                new ActionSpec(Action.COMMAND, null, null, null),
                ValueSpec.of(new Choices(names)),
                ArgumentReader.argumentHelp(fields, prefix + "help", prefix + "metavar", Action.COMMAND, Arity.COMMAND),
                Fallback.NONE,
                new Argument.Traits(fields.flag(prefix + "required", false), false, false, false, false, false),
                null,
                0);

        SignatureBuilder.SectionDraft section = null;
        if (fields.has(prefix + "title") || fields.has(prefix + "description")) {
            String title = fields.has(prefix + "title") ? fields.text(prefix + "title") : "subcommands";
            section = builder.newSection(title, fields.prose(prefix + "description"));
        }
        builder.add(selector, section, null);
    }

    /** Returns the prefix character of the built-in flags, such as the dash of {@code -h}. */
    static String prefix(Syntax syntax) {
        return syntax.isPrefix('-')
                ? "-"
                : Character.toString(syntax.prefixChars().codePointAt(0));
    }

    private static Argument help(Place place, Syntax syntax) {
        String prefix = prefix(syntax);
        return Argument.plain(
                place, List.of(prefix + "h", prefix + prefix + "help"), "help", Arity.NONE, SHOWS_HELP, HELP_ENTRY);
    }
}
