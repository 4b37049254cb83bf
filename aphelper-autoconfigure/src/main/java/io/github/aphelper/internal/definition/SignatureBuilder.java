package io.github.aphelper.internal.definition;

import io.github.aphelper.internal.model.Action;
import io.github.aphelper.internal.model.Argument;
import io.github.aphelper.internal.model.ExclusiveGroup;
import io.github.aphelper.internal.model.FlagIndex;
import io.github.aphelper.internal.model.Section;
import io.github.aphelper.internal.model.Signature;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers one command's arguments into help sections and exclusive groups, and settles clashes between flags. */
final class SignatureBuilder {
    private final Faults faults;
    private final boolean resolves;
    private final List<Argument> inherited;
    private final List<Shelf> shelves = new ArrayList<>(2);
    private final List<Slot> slots;
    private final List<Slot> positionals = new ArrayList<>(2);
    private final List<Rivals> rivals = new ArrayList<>();
    private final Map<String, Slot> byFlag;
    private final Map<String, @Nullable Object> constants = new LinkedHashMap<>();
    private boolean numberLike;
    private boolean hasFallbacks;

    /** A help section in the making. One that came from a parent settles clashes as that parent does. */
    static final class Shelf {
        private final @Nullable String title;
        private final @Nullable String description;
        private final boolean resolves;
        private final List<Slot> slots = new ArrayList<>();

        private Shelf(@Nullable String title, @Nullable String description, boolean resolves) {
            this.title = title;
            this.description = description;
            this.resolves = resolves;
        }
    }

    /** An exclusive group in the making. Its members go to its shelf, if it has one. */
    static final class Rivals {
        private final boolean required;
        private final @Nullable Shelf shelf;
        private final List<Slot> slots = new ArrayList<>();

        private Rivals(boolean required, @Nullable Shelf shelf) {
            this.required = required;
            this.shelf = shelf;
        }
    }

    /** An argument that later ones may still change: they can take its flags, and constants replace its default. */
    private static final class Slot {
        private Argument argument;
        private final Shelf shelf;
        private final @Nullable Rivals rivals;
        private boolean displaced;

        private Slot(Argument argument, Shelf shelf, @Nullable Rivals rivals) {
            this.argument = argument;
            this.shelf = shelf;
            this.rivals = rivals;
        }
    }

    SignatureBuilder(Faults faults, boolean resolves, List<Argument> inherited, int expected) {
        this.slots = new ArrayList<>(expected);
        this.byFlag = new HashMap<>(2 * expected);
        this.faults = faults;
        this.resolves = resolves;
        this.inherited = inherited;
        shelf("positional arguments", null);
        shelf("options", null);
    }

    Shelf shelf(@Nullable String title, @Nullable String description) {
        return shelve(new Shelf(title, description, resolves));
    }

    Rivals rivals(boolean required, @Nullable Shelf shelf) {
        Rivals group = new Rivals(required, shelf);
        rivals.add(group);
        return group;
    }

    /** The index that the next argument gets. */
    int size() {
        return slots.size();
    }

    Map<String, @Nullable Object> constants() {
        return constants;
    }

    void add(Argument argument, @Nullable Shelf chosen, @Nullable Rivals group) {
        faults.countArguments(argument.place(), 1);
        if (!inherited.isEmpty() && clashesWithGlobal(argument)) {
            return;
        }
        if (group != null && argument.isRequired()) {
            faults.add(
                    argument.place(),
                    "a member of an exclusive group cannot be required",
                    argument.isPositional() ? "give it \"nargs\": \"?\"" : "make the group required in its place");
        }
        Shelf wanted = group == null ? chosen : group.shelf;
        Slot slot = new Slot(
                argument.at(slots.size()),
                wanted != null ? wanted : shelves.get(argument.isPositional() ? 0 : 1),
                group);
        for (int i = 0; i < argument.flags().size(); i++) {
            String flag = argument.flags().get(i);
            Slot holder = byFlag.put(flag, slot);
            if (holder != null && !holder.equals(slot)) {
                settle(flag, holder, slot);
            }
            numberLike |= FlagIndex.looksLikeNegativeNumber(flag);
        }
        hasFallbacks |= argument.fallback().exists();
        slots.add(slot);
        if (argument.isPositional()) {
            positionals.add(slot);
        }
        slot.shelf.slots.add(slot);
        if (group != null) {
            group.slots.add(slot);
        }
    }

    /** Takes over a parent's arguments. Its sections merge with those of the same title. */
    void adopt(SignatureBuilder parent) {
        Map<@Nullable String, Shelf> byTitle = new HashMap<>();
        shelves.forEach(shelf -> byTitle.put(shelf.title, shelf));
        for (Shelf theirs : parent.shelves) {
            byTitle.computeIfAbsent(
                    theirs.title, title -> shelve(new Shelf(title, theirs.description, theirs.resolves)));
        }
        Map<Rivals, Rivals> groups = new HashMap<>();
        for (Rivals theirs : parent.rivals) {
            groups.put(theirs, rivals(theirs.required, theirs.shelf == null ? null : byTitle.get(theirs.shelf.title)));
        }
        constants.putAll(parent.constants);
        for (Slot slot : parent.slots) {
            if (!slot.displaced) {
                add(slot.argument, byTitle.get(slot.shelf.title), groups.get(slot.rivals));
            }
        }
    }

    /** A constant whose name is an argument's destination becomes that argument's default. */
    void addConstants(Map<String, @Nullable Object> added) {
        constants.putAll(added);
        for (Slot slot : added.isEmpty() ? List.<Slot>of() : slots) {
            if (added.containsKey(slot.argument.dest())) {
                slot.argument = slot.argument.withInitial(added.get(slot.argument.dest()));
            }
        }
    }

    List<Section> sections() {
        List<Section> sections = new ArrayList<>(shelves.size());
        for (Shelf shelf : shelves) {
            sections.add(new Section(shelf.title, shelf.description, arguments(shelf.slots, false)));
        }
        return List.copyOf(sections);
    }

    Signature signature() {
        List<Argument> arguments = arguments(slots, false);

        List<ExclusiveGroup> groups = new ArrayList<>();
        for (Rivals group : rivals) {
            if (!group.slots.isEmpty()) {
                groups.add(new ExclusiveGroup(arguments(group.slots, true), group.required));
            }
        }
        List<Argument> accepted = inherited.isEmpty() ? arguments : new ArrayList<>(arguments);
        for (Argument global : inherited) {
            accepted.add(global);
            numberLike |= global.flags().stream().anyMatch(FlagIndex::looksLikeNegativeNumber);
        }
        return new Signature(
                arguments,
                arguments(positionals, false),
                inherited,
                new FlagIndex(accepted, numberLike),
                List.copyOf(groups),
                constants.isEmpty() ? Map.of() : Collections.unmodifiableMap(constants),
                slots.size(),
                hasFallbacks);
    }

    private Shelf shelve(Shelf shelf) {
        shelves.add(shelf);
        return shelf;
    }

    private void settle(String flag, Slot holder, Slot claimant) {
        if (claimant.shelf.resolves) {
            List<String> left = new ArrayList<>(holder.argument.flags());
            left.remove(flag);
            holder.argument = holder.argument.withFlags(List.copyOf(left));
            holder.displaced = left.isEmpty();
        } else if (holder.argument.action() == Action.HELP) {
            faults.add(
                    claimant.argument.place(),
                    "the flag " + flag + " is taken by the built-in help",
                    "choose another flag, or set \"add_help\": false");
        } else {
            faults.add(
                    claimant.argument.place(),
                    "the flag " + flag + " is already taken by '" + holder.argument.key() + "' at "
                            + holder.argument.place(),
                    "choose another flag, or set \"conflict_handler\": \"resolve\"");
        }
    }

    /** The same global option may come again through a parent, which changes nothing; any other clash is a fault. */
    @SuppressWarnings("ReferenceEquality")
    private boolean clashesWithGlobal(Argument argument) {
        for (Argument global : inherited) {
            if (!Collections.disjoint(global.flags(), argument.flags())) {
                if (global.place() != argument.place()) {
                    faults.add(
                            argument.place(),
                            "a flag of " + argument.errorName() + " is already taken by the global option '"
                                    + global.key() + "' at " + global.place(),
                            "choose another flag");
                }
                return true;
            }
        }
        return false;
    }

    private static List<Argument> arguments(List<Slot> slots, boolean withDisplaced) {
        if (slots.size() == 1 && !slots.get(0).displaced) {
            return List.of(slots.get(0).argument);
        }
        Argument[] arguments = new Argument[slots.size()];
        int count = 0;
        for (Slot slot : slots) {
            if (withDisplaced || !slot.displaced) {
                arguments[count++] = slot.argument;
            }
        }
        return List.of(count == arguments.length ? arguments : Arrays.copyOf(arguments, count));
    }
}
