package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.ActionSpec;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ArgumentHelp;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.AttachMode;
import io.github.aphelper.internal.core.model.BackgroundWork;
import io.github.aphelper.internal.core.model.BeanName;
import io.github.aphelper.internal.core.model.Example;
import io.github.aphelper.internal.core.model.FormatterClass;
import io.github.aphelper.internal.core.model.HelpOptions;
import io.github.aphelper.internal.core.model.OutputNames;
import io.github.aphelper.internal.core.model.RunOptions;
import io.github.aphelper.internal.core.model.Suppress;
import io.github.aphelper.internal.core.model.Syntax;
import io.github.aphelper.internal.core.model.ToolOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a command that say how it reads words and how its help looks. */
final class CommandSettings {
    static final Map<String, FormatterClass> FORMATTERS = new LinkedHashMap<>();

    static final Map<String, BackgroundWork> BACKGROUND_WORK = new LinkedHashMap<>();

    static final Map<String, ToolOptions.Effect> EFFECTS = new TreeMap<>(Map.of(
            "read",
            ToolOptions.Effect.READ,
            "write",
            ToolOptions.Effect.WRITE,
            "destructive",
            ToolOptions.Effect.DESTRUCTIVE));
    static final Map<String, AttachMode> ATTACH_MODES = new LinkedHashMap<>();
    private static final int MAX_COLUMNS = 10_000;

    static {
        for (BackgroundWork work : BackgroundWork.values()) {
            BACKGROUND_WORK.put(work.spelling(), work);
        }
        for (AttachMode mode : AttachMode.values()) {
            ATTACH_MODES.put(mode.spelling(), mode);
        }
        for (FormatterClass formatter : FormatterClass.values()) {
            FORMATTERS.put(formatter.spelling(), formatter);
        }
    }

    private CommandSettings() {}

    static RunOptions runOptions(Fields settings, RunOptions above) {
        Set<BackgroundWork> starts = EnumSet.noneOf(BackgroundWork.class);
        starts.addAll(above.starts());
        for (Node node : settings.oneOrMore("starts")) {
            BackgroundWork work = node.asChoice("kind of background work", BACKGROUND_WORK, settings.reporter());
            if (work != null) {
                starts.add(work);
            }
        }
        return new RunOptions(
                starts,
                settings.flag("optional", above.optional()),
                settings.flag("lock", false),
                new ToolOptions(settings.flag("mcp", above.tool().exposed()), settings.choice("effect", EFFECTS)),
                requireNonNullElse(settings.choice("attach", ATTACH_MODES), above.attach()),
                needs(settings, above.needs()),
                properties(settings, above.properties()),
                new RunOptions.Presentation(
                        OutputNames.fields(Node.texts(settings.oneOrMore("columns"), settings.reporter())),
                        settings.flag("pager", above.presentation().pager())),
                null);
    }

    private static List<BeanName> needs(Fields settings, List<BeanName> above) {
        List<BeanName> needs = new ArrayList<>(above);
        for (Node node : settings.oneOrMore("needs")) {
            String name = node.asText(settings.reporter());
            if (name != null) {
                needs.add(new BeanName(node.place(), name));
            }
        }
        return List.copyOf(needs);
    }

    private static Map<String, String> properties(Fields settings, Map<String, String> above) {
        if (!settings.has("properties")) {
            return above;
        }
        Map<String, String> properties = new LinkedHashMap<>(above);
        settings.entries("properties").forEach((name, node) -> {
            ArgumentReader.checkPropertyName(name, node.place().atKey(), settings.reporter());
            if (node instanceof Node.Scalar scalar && !node.isNull()) {
                properties.put(name, requireNonNullElse(scalar.unquoted(), String.valueOf(scalar.data())));
            } else {
                settings.reporter()
                        .wrongType(
                                node,
                                "a text, a number, true or false",
                                "write the property's whole name as the key, and a list as a text with commas");
            }
        });
        return Collections.unmodifiableMap(properties);
    }

    static Syntax syntax(Fields settings, boolean suggestAbove) {
        String prefixChars = settings.text("prefix_chars");
        if (prefixChars != null && prefixChars.isEmpty()) {
            settings.error("prefix_chars", "prefix_chars cannot be empty", "remove the key to use '-'");
        }
        return new Syntax(
                prefixChars == null || prefixChars.isEmpty() ? "-" : prefixChars,
                requireNonNullElse(settings.text("fromfile_prefix_chars"), ""),
                settings.flag("allow_abbrev", true),
                settings.flag("suggest_on_error", suggestAbove),
                settings.flag("intermixed", false),
                unknownArgs(settings));
    }

    /** Builds the argument for {@code unknown_args}, which acts like a hidden positional with any number of words. */
    private static @Nullable Argument unknownArgs(Fields settings) {
        String dest = settings.text("unknown_args");
        if (dest != null && dest.isBlank()) {
            settings.error("unknown_args", "unknown_args needs a destination", "write a name such as \"rest\"");
        }
        return dest == null
                ? null
                : Argument.plain(
                        settings.place("unknown_args"),
                        List.of(),
                        dest,
                        Arity.ANY,
                        new ActionSpec(Action.STORE, null, null, List.of()),
                        new ArgumentHelp(Suppress.TEXT, List.of(), false, false));
    }

    static HelpOptions helpOptions(Fields settings, HelpOptions above) {
        Integer width = settings.number("help_width", 1, MAX_COLUMNS);
        return new HelpOptions(
                settings.node("formatter_class") == null ? above.formatters() : formatters(settings),
                settings.flag("color", above.color()),
                settings.flag("markup", above.markup()),
                settings.flag("markdown", above.markdown()),
                settings.flag("show_rules", above.showRules()),
                requireNonNullElse(settings.number("max_help_position", 0, MAX_COLUMNS), above.maxHelpPosition()),
                width != null ? width : above.width());
    }

    /**
     * Returns the help options that a child inherits in decli's format. It inherits none of argparse's settings, only
     * those that this project adds.
     */
    static HelpOptions withoutArgparse(HelpOptions options) {

        Set<FormatterClass> own = EnumSet.of(FormatterClass.PARAGRAPHS, FormatterClass.LINE_BREAKS);
        own.retainAll(options.formatters());
        return new HelpOptions(
                own,
                options.color(),
                options.markup(),
                options.markdown(),
                options.showRules(),
                HelpOptions.DEFAULT.maxHelpPosition(),
                null);
    }

    static List<Example> examples(Fields settings) {

        List<Example> examples = new ArrayList<>();
        for (Node node : settings.items("examples")) {
            if (node instanceof Node.Table) {
                Fields fields = Fields.of(node, KnownKeys.EXAMPLE, settings.reporter());
                examples.add(new Example(
                        fields.place("args"),
                        requireNonNullElse(fields.text("args"), ""),
                        requireNonNullElse(fields.prose("help"), "")));
            } else {
                examples.add(new Example(node.place(), requireNonNullElse(node.asText(settings.reporter()), ""), ""));
            }
        }
        return List.copyOf(examples);
    }

    /**
     * Reads {@code formatter_class}. A list stands for a Python class with these base classes, so, as in Python, a
     * class must not come before its subclass.
     */
    private static Set<FormatterClass> formatters(Fields settings) {
        Set<FormatterClass> formatters = EnumSet.noneOf(FormatterClass.class);
        for (Node node : settings.oneOrMore("formatter_class")) {
            FormatterClass formatter = node.asChoice("formatter", FORMATTERS, settings.reporter());
            if (formatter == null) {
                continue;
            }
            for (FormatterClass earlier : formatters) {
                if (formatter.includes(earlier)) {
                    settings.reporter()
                            .add(
                                    node.place(),
                                    formatter.spelling() + " already does what " + earlier.spelling() + " does",
                                    "remove the earlier of the two");
                }
            }
            formatters.add(formatter);
        }
        if (settings.oneOrMore("formatter_class").isEmpty()) {
            settings.error(
                    "formatter_class", "the list of formatters is empty", "write \"HelpFormatter\" for the plain one");
        }
        return formatters;
    }
}
