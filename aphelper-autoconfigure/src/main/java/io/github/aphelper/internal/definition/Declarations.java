package io.github.aphelper.internal.definition;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.model.Action;
import io.github.aphelper.internal.model.Appearance;
import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.Arity;
import io.github.aphelper.internal.model.Choices;
import io.github.aphelper.internal.model.Domain;
import io.github.aphelper.internal.model.Effect;
import io.github.aphelper.internal.model.Fallback;
import io.github.aphelper.internal.model.Fault;
import io.github.aphelper.internal.model.Place;
import io.github.aphelper.internal.model.Suppress;
import io.github.aphelper.internal.model.Syntax;
import io.github.aphelper.internal.python.PyValues;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Declares a draft's arguments in argparse's order: help, those of its parents and its own. The list of commands comes last. */
final class Declarations {
    private static final Map<String, Boolean> RESOLVES = new TreeMap<>(Map.of("error", false, "resolve", true));

    private static final List<String> HELP_FLAGS = List.of("-h", "--help");
    private static final Effect SHOWS_HELP = new Effect(Action.HELP, null, null, Suppress.SUPPRESS);
    private static final Appearance HELP_ENTRY =
            new Appearance("show this help message and exit", List.of(), false, false);

    private final Faults faults;
    private final IdentityHashMap<Draft, SignatureBuilder> parents = new IdentityHashMap<>(0);

    Declarations(Faults faults) {
        this.faults = faults;
    }

    /** A reusable set, which is declared once however many commands use it. */
    SignatureBuilder parent(Draft draft) {
        SignatureBuilder builder = parents.get(draft);
        if (builder == null) {
            if (draft.settings().has("requires")) {
                faults.warn(
                        draft.settings().place("requires").atKey(),
                        "a parent's rules are not passed on",
                        "move them to the commands that use it");
            }
            builder = declare(draft, Settings.syntax(draft.settings(), false), List.of());
            parents.put(draft, builder);
        }
        return builder;
    }

    SignatureBuilder declare(Draft draft, Syntax syntax, List<Argument> globals) {
        Fields settings = draft.settings();
        boolean resolves = Boolean.TRUE.equals(settings.choice("conflict_handler", RESOLVES));
        SignatureBuilder builder =
                new SignatureBuilder(faults, resolves, globals, draft.entries().size() + 2);
        if (draft.addsHelp()) {
            builder.add(help(draft.place(), syntax), null, null);
        }
        for (Draft parent : draft.parents()) {
            builder.adopt(parent(parent));
        }
        declareOwn(draft, syntax, builder);
        builder.addConstants(draft.call().constants());

        return builder;
    }

    private void declareOwn(Draft draft, Syntax syntax, SignatureBuilder builder) {
        Fields settings = draft.settings();
        Map<String, SignatureBuilder.Shelf> shelves = new HashMap<>();
        Members groups = settings.entries("groups");
        for (int i = 0; i < groups.size(); i++) {
            Fields group = Fields.of(groups.node(i), Vocabulary.GROUP, faults);
            String title = requireNonNullElse(group.text("title"), groups.key(i));
            shelves.put(groups.key(i), builder.shelf(title, group.prose("description")));
        }
        Map<String, Boolean> required = new HashMap<>();
        Members exclusives = settings.entries("exclusive_groups");
        for (int i = 0; i < exclusives.size(); i++) {
            required.put(
                    exclusives.key(i),
                    Fields.of(exclusives.node(i), Vocabulary.EXCLUSIVE_GROUP, faults)
                            .flag("required", false));
        }
        Map<String, SignatureBuilder.Rivals> rivals = new HashMap<>();
        Object common = settings.value("argument_default");
        for (Draft.Entry entry : draft.entries()) {
            String group = groupName(entry.fields(), "group");
            String exclusive = groupName(entry.fields(), "exclusive_group");
            if (group != null && !shelves.containsKey(group)) {
                shelves.put(group, builder.shelf(group, null));
            }
            if (exclusive != null && !rivals.containsKey(exclusive)) {
                rivals.put(exclusive, builder.rivals(required.getOrDefault(exclusive, false), shelves.get(group)));
            }
            Argument argument = ArgumentReader.read(entry, syntax, builder.constants(), common, builder.size());
            if (argument != null) {
                if (HelpCheck.applies(argument.appearance().help())) {
                    // argparse checks the help of ungrouped arguments only, and files that it runs must run here.
                    HelpCheck.check(
                            argument,
                            entry.fields().place("help"),
                            group == null && exclusive == null ? faults::add : faults::warn);
                }
                builder.add(argument, shelves.get(group), rivals.get(exclusive));
            }
        }
        exclusives.forEach((name, node) -> {
            if (!rivals.containsKey(name)) {
                faults.warn(
                        node.place().atKey(),
                        "no argument is in the exclusive group '" + name + "'",
                        Fault.nearest(name, rivals.keySet()));
            }
        });
    }

    /** decli's own examples also number their groups. */
    private static @Nullable String groupName(Fields fields, String key) {
        if (!fields.has(key)) {
            return null;
        }
        Object name = fields.value(key) instanceof Long number ? number : fields.text(key);
        return PyValues.isTrue(name) ? String.valueOf(name) : null;
    }

    /** Adds the positional that picks a subcommand. Its choices are a view of the names, which are still to be read. */
    static void declareSelector(
            Place place, Draft.Subcommands subcommands, List<String> names, SignatureBuilder builder) {
        Fields fields = subcommands.fields();
        String prefix = subcommands.prefix();

        String dest = requireNonNullElse(fields.text(prefix + "dest"), Suppress.TEXT);
        Argument selector = new Argument(
                place,
                dest,
                List.of(),
                dest,
                Arity.COMMAND,
                new Effect(Action.COMMAND, null, null, null),
                new Domain(null, null, new Choices(Collections.unmodifiableList(names)), null, null, null),
                ArgumentReader.appearance(fields, prefix + "help", prefix + "metavar", Action.COMMAND, Arity.COMMAND),
                Fallback.NONE,
                new Argument.Traits(fields.flag(prefix + "required", false), false, false, false),
                null,
                0);

        SignatureBuilder.Shelf shelf = null;
        if (fields.has(prefix + "title") || fields.has(prefix + "description")) {
            String title = fields.has(prefix + "title") ? fields.text(prefix + "title") : "subcommands";
            shelf = builder.shelf(title, fields.prose(prefix + "description"));
        }
        builder.add(selector, shelf, null);
    }

    private static Argument help(Place place, Syntax syntax) {
        List<String> flags = HELP_FLAGS;
        if (!syntax.isPrefix('-')) {
            String prefix = Character.toString(syntax.prefixChars().codePointAt(0));
            flags = List.of(prefix + "h", prefix + prefix + "help");
        }
        return Argument.plain(place, flags, "help", Arity.NONE, SHOWS_HELP, HELP_ENTRY);
    }
}
