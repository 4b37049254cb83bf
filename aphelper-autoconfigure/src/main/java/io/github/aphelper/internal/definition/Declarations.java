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
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Declares a draft's arguments in argparse's order: help, those of its parents, its own, and its list of commands. */
final class Declarations {
    private static final Map<String, Boolean> RESOLVES = new TreeMap<>(Map.of("error", false, "resolve", true));

    private final Faults faults;
    private final IdentityHashMap<Draft, SignatureBuilder> parents = new IdentityHashMap<>();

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
        SignatureBuilder builder = new SignatureBuilder(faults, resolves, globals);
        if (draft.addsHelp()) {
            builder.add(help(draft.place(), syntax), null, null);
        }
        for (Draft parent : draft.parents()) {
            builder.adopt(parent(parent));
        }
        declareOwn(draft, syntax, builder);
        builder.addConstants(draft.call().constants());
        if (draft.subcommands() != null) {
            declareSelector(draft.place(), draft.subcommands(), builder);
        }
        return builder;
    }

    private void declareOwn(Draft draft, Syntax syntax, SignatureBuilder builder) {
        Fields settings = draft.settings();
        Map<String, SignatureBuilder.Shelf> shelves = new HashMap<>();
        for (Map.Entry<String, Node> declared : settings.entries("groups").entrySet()) {
            Fields group = Fields.of(declared.getValue(), Vocabulary.GROUP, faults);
            String title = requireNonNullElse(group.text("title"), declared.getKey());
            shelves.put(declared.getKey(), builder.shelf(title, group.prose("description")));
        }
        Map<String, Boolean> required = new HashMap<>();
        for (Map.Entry<String, Node> declared :
                settings.entries("exclusive_groups").entrySet()) {
            required.put(
                    declared.getKey(),
                    Fields.of(declared.getValue(), Vocabulary.EXCLUSIVE_GROUP, faults)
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
            Argument argument = ArgumentReader.read(entry, syntax, builder.constants(), common);
            if (argument != null) {
                // argparse checks the help of ungrouped arguments only, and files that it runs must run here.
                HelpCheck.check(
                        argument,
                        entry.fields().place("help"),
                        group == null && exclusive == null ? faults::add : faults::warn);
                builder.add(argument, shelves.get(group), rivals.get(exclusive));
            }
        }
        settings.entries("exclusive_groups").forEach((name, node) -> {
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
        Object name = fields.value(key) instanceof Long number ? number : fields.text(key);
        return PyValues.isTrue(name) ? String.valueOf(name) : null;
    }

    private void declareSelector(Place place, Draft.Subcommands subcommands, SignatureBuilder builder) {
        Fields fields = subcommands.fields();
        String prefix = subcommands.prefix();
        List<String> names = new ArrayList<>();
        for (Draft child : subcommands.drafts()) {
            if (!child.listing().hidden()) {
                names.add(child.name());
                names.addAll(child.listing().aliases());
            }
        }
        String dest = requireNonNullElse(fields.text(prefix + "dest"), Suppress.TEXT);
        Argument selector = new Argument(
                place,
                dest,
                List.of(),
                dest,
                Arity.COMMAND,
                new Effect(Action.COMMAND, null, null, null),
                new Domain(null, null, new Choices(names), null, null, null),
                ArgumentReader.appearance(fields, prefix, Action.COMMAND, Arity.COMMAND),
                Fallback.NONE,
                fields.flag(prefix + "required", false)
                        ? EnumSet.of(Argument.Trait.REQUIRED)
                        : EnumSet.noneOf(Argument.Trait.class),
                null,
                0);
        HelpCheck.check(selector, fields.place(prefix + "help"), faults::add);
        SignatureBuilder.Shelf shelf = null;
        if (fields.has(prefix + "title") || fields.has(prefix + "description")) {
            String title = fields.has(prefix + "title") ? fields.text(prefix + "title") : "subcommands";
            shelf = builder.shelf(title, fields.prose(prefix + "description"));
        }
        builder.add(selector, shelf, null);
    }

    private static Argument help(Place place, Syntax syntax) {
        String prefix = syntax.isPrefix('-')
                ? "-"
                : Character.toString(syntax.prefixChars().codePointAt(0));
        return Argument.plain(
                place,
                List.of(prefix + "h", prefix + prefix + "help"),
                "help",
                Arity.NONE,
                new Effect(Action.HELP, null, null, Suppress.SUPPRESS),
                new Appearance("show this help message and exit", List.of(), false, false));
    }
}
