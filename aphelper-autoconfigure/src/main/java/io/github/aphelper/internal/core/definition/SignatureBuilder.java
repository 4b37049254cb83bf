package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ExclusiveGroup;
import io.github.aphelper.internal.core.model.FlagIndex;
import io.github.aphelper.internal.core.model.HelpSection;
import io.github.aphelper.internal.core.model.Signature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the arguments of one command into help sections and exclusive groups, and resolves conflicting flags. */
final class SignatureBuilder {
    private final Reporter reporter;
    private final boolean resolves;
    private final List<Argument> inherited;
    private final List<SectionDraft> sections = new ArrayList<>();
    private final List<ArgumentDraft> drafts = new ArrayList<>();

    private final List<GroupDraft> exclusiveGroups = new ArrayList<>();
    private final Map<String, ArgumentDraft> byFlag = new HashMap<>();
    private final Map<String, @Nullable Object> constants = new LinkedHashMap<>();
    private boolean numberLike;

    /** A help section being built. One that came from a parent keeps that parent's {@code conflict_handler}. */
    static final class SectionDraft {
        private final @Nullable String title;
        private final @Nullable String description;
        private final boolean resolves;
        private final List<ArgumentDraft> drafts = new ArrayList<>();

        private SectionDraft(@Nullable String title, @Nullable String description, boolean resolves) {
            this.title = title;
            this.description = description;
            this.resolves = resolves;
        }
    }

    /** An exclusive group being built. Its members are listed in its section, if it has one. */
    static final class GroupDraft {
        private final boolean required;
        private final @Nullable SectionDraft section;
        private final List<ArgumentDraft> drafts = new ArrayList<>();

        private GroupDraft(boolean required, @Nullable SectionDraft section) {
            this.required = required;
            this.section = section;
        }
    }

    /**
     * An argument that can still change: a later argument may take its flags, and a constant may replace its default.
     */
    private static final class ArgumentDraft {
        private Argument argument;
        private final SectionDraft section;
        private final @Nullable GroupDraft group;
        private boolean overridden;

        private ArgumentDraft(Argument argument, SectionDraft section, @Nullable GroupDraft group) {
            this.argument = argument;
            this.section = section;
            this.group = group;
        }
    }

    SignatureBuilder(Reporter reporter, boolean resolves, List<Argument> inherited) {
        this.reporter = reporter;
        this.resolves = resolves;
        this.inherited = inherited;
        newSection("positional arguments", null);
        newSection("options", null);
    }

    SectionDraft newSection(@Nullable String title, @Nullable String description) {
        return addSection(new SectionDraft(title, description, resolves));
    }

    GroupDraft newExclusiveGroup(boolean required, @Nullable SectionDraft section) {
        GroupDraft group = new GroupDraft(required, section);
        exclusiveGroups.add(group);
        return group;
    }

    /** The index that the next argument gets. */
    int size() {
        return drafts.size();
    }

    Map<String, @Nullable Object> constants() {
        return constants;
    }

    void add(Argument argument, @Nullable SectionDraft chosen, @Nullable GroupDraft group) {
        reporter.countArguments(argument.place(), 1);
        if (clashesWithGlobal(argument)) {
            return;
        }
        if (group != null && argument.isRequired()) {
            reporter.add(
                    argument.place(),
                    "a member of an exclusive group cannot be required",
                    argument.isPositional() ? "give it \"nargs\": \"?\"" : "make the group required in its place");
        }
        SectionDraft wanted = group == null ? chosen : group.section;
        ArgumentDraft draft = new ArgumentDraft(
                argument.at(drafts.size()),
                wanted != null ? wanted : sections.get(argument.isPositional() ? 0 : 1),
                group);
        for (String flag : argument.flags()) {
            ArgumentDraft holder = byFlag.put(flag, draft);
            if (holder != null && !holder.equals(draft)) {
                resolveConflict(flag, holder, draft);
            }
            numberLike |= FlagIndex.looksLikeNegativeNumber(flag);
        }

        drafts.add(draft);

        draft.section.drafts.add(draft);
        if (group != null) {
            group.drafts.add(draft);
        }
    }

    /** Takes over a parent's arguments. Its sections merge with those of the same title. */
    void inherit(SignatureBuilder parent) {
        Map<@Nullable String, SectionDraft> byTitle = new HashMap<>();
        sections.forEach(section -> byTitle.put(section.title, section));
        for (SectionDraft theirs : parent.sections) {
            byTitle.computeIfAbsent(
                    theirs.title, title -> addSection(new SectionDraft(title, theirs.description, theirs.resolves)));
        }
        Map<GroupDraft, GroupDraft> groups = new HashMap<>();
        for (GroupDraft theirs : parent.exclusiveGroups) {
            groups.put(
                    theirs,
                    newExclusiveGroup(
                            theirs.required, theirs.section == null ? null : byTitle.get(theirs.section.title)));
        }
        constants.putAll(parent.constants);
        for (ArgumentDraft draft : parent.drafts) {
            if (!draft.overridden) {
                add(draft.argument, byTitle.get(draft.section.title), groups.get(draft.group));
            }
        }
    }

    /** A constant whose name is an argument's destination becomes that argument's default. */
    void addConstants(Map<String, @Nullable Object> added) {
        constants.putAll(added);
        for (ArgumentDraft draft : drafts) {
            if (added.containsKey(draft.argument.dest())) {
                draft.argument = draft.argument.withInitial(added.get(draft.argument.dest()));
            }
        }
    }

    List<HelpSection> sections() {
        return sections.stream()
                .map(section -> new HelpSection(section.title, section.description, arguments(section.drafts, false)))
                .toList();
    }

    Signature signature() {
        List<Argument> arguments = arguments(drafts, false);

        List<ExclusiveGroup> groups = new ArrayList<>();
        for (GroupDraft group : exclusiveGroups) {
            if (!group.drafts.isEmpty()) {
                groups.add(new ExclusiveGroup(arguments(group.drafts, true), group.required));
            }
        }
        List<Argument> accepted = new ArrayList<>(arguments);
        for (Argument global : inherited) {
            accepted.add(global);
            numberLike |= global.flags().stream().anyMatch(FlagIndex::looksLikeNegativeNumber);
        }
        return new Signature(
                arguments,
                arguments.stream().filter(Argument::isPositional).toList(),
                inherited,
                new FlagIndex(accepted, numberLike),
                List.copyOf(groups),
                Collections.unmodifiableMap(constants),
                drafts.size());
    }

    private SectionDraft addSection(SectionDraft section) {
        sections.add(section);
        return section;
    }

    private void resolveConflict(String flag, ArgumentDraft holder, ArgumentDraft claimant) {
        if (claimant.section.resolves) {
            List<String> left = new ArrayList<>(holder.argument.flags());
            left.remove(flag);
            holder.argument = holder.argument.withFlags(List.copyOf(left));
            holder.overridden = left.isEmpty();
        } else if (holder.argument.action() == Action.HELP) {
            reporter.add(
                    claimant.argument.place(),
                    "the flag " + flag + " is taken by the built-in help",
                    "choose another flag, or set \"add_help\": false");
        } else {
            reporter.add(
                    claimant.argument.place(),
                    "the flag " + flag + " is already taken by '" + holder.argument.key() + "' at "
                            + holder.argument.place(),
                    "choose another flag, or set \"conflict_handler\": \"resolve\"");
        }
    }

    /**
     * Whether the argument shares a flag with an inherited global option. That is reported as a fault, unless it is the
     * same option, which has come again through a parent.
     */
    @SuppressWarnings("ReferenceEquality")
    private boolean clashesWithGlobal(Argument argument) {
        for (Argument global : inherited) {
            if (!Collections.disjoint(global.flags(), argument.flags())) {
                if (global.place() != argument.place()) {
                    reporter.add(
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

    private static List<Argument> arguments(List<ArgumentDraft> drafts, boolean withOverridden) {
        return drafts.stream()
                .filter(draft -> withOverridden || !draft.overridden)
                .map(draft -> draft.argument)
                .toList();
    }
}
