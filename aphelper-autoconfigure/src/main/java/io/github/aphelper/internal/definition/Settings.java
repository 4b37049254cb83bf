package io.github.aphelper.internal.definition;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.model.Example;
import io.github.aphelper.internal.model.Formatter;
import io.github.aphelper.internal.model.Look;
import io.github.aphelper.internal.model.Syntax;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the keys of a command that say how it reads words and how its help looks. */
final class Settings {
    static final Map<String, Formatter> FORMATTERS = new LinkedHashMap<>();

    static {
        for (Formatter formatter : Formatter.values()) {
            FORMATTERS.put(formatter.spelling(), formatter);
        }
    }

    private Settings() {}

    static Syntax syntax(Fields settings, boolean suggestAbove) {
        String prefixChars = settings.text("prefix_chars");
        if (prefixChars != null && prefixChars.isEmpty()) {
            settings.fault("prefix_chars", "prefix_chars cannot be empty", "remove the key to use '-'");
        }
        return new Syntax(
                prefixChars == null || prefixChars.isEmpty() ? "-" : prefixChars,
                requireNonNullElse(settings.text("fromfile_prefix_chars"), ""),
                settings.flag("allow_abbrev", true),
                settings.flag("suggest_on_error", suggestAbove),
                settings.flag("intermixed", false));
    }

    static Look look(Fields settings, Look above) {
        return new Look(
                settings.node("formatter_class") == null ? above.formatters() : formatters(settings),
                settings.flag("color", above.color()),
                settings.flag("markup", above.markup()),
                settings.flag("markdown", above.markdown()),
                settings.flag("show_rules", above.showRules()));
    }

    /** What a child inherits in decli's format: none of argparse's settings, only those that this project adds. */
    static Look withoutArgparse(Look look) {
        if (look.formatters().isEmpty()) {
            return look;
        }
        Set<Formatter> own = EnumSet.of(Formatter.PARAGRAPHS, Formatter.LINE_BREAKS);
        own.retainAll(look.formatters());
        return new Look(own, look.color(), look.markup(), look.markdown(), look.showRules());
    }

    static List<Example> examples(Fields settings) {
        if (!settings.has("examples")) {
            return List.of();
        }
        List<Example> examples = new ArrayList<>();
        for (Node node : settings.items("examples")) {
            if (node instanceof Node.Table) {
                Fields fields = Fields.of(node, Vocabulary.EXAMPLE, settings.faults());
                examples.add(new Example(
                        fields.place("args"),
                        requireNonNullElse(fields.text("args"), ""),
                        requireNonNullElse(fields.prose("help"), "")));
            } else {
                examples.add(new Example(node.place(), requireNonNullElse(node.asText(settings.faults()), ""), ""));
            }
        }
        return List.copyOf(examples);
    }

    /** A list stands for a Python class with these bases, which may not name a base before its subclass. */
    private static Set<Formatter> formatters(Fields settings) {
        Set<Formatter> formatters = EnumSet.noneOf(Formatter.class);
        for (Node node : settings.oneOrMore("formatter_class")) {
            Formatter formatter = node.asChoice("formatter", FORMATTERS, settings.faults());
            if (formatter == null) {
                continue;
            }
            for (Formatter earlier : formatters) {
                if (formatter.includes(earlier)) {
                    settings.faults()
                            .add(
                                    node.place(),
                                    formatter.spelling() + " already does what " + earlier.spelling() + " does",
                                    "remove the earlier of the two");
                }
            }
            formatters.add(formatter);
        }
        if (settings.oneOrMore("formatter_class").isEmpty()) {
            settings.fault(
                    "formatter_class", "the list of formatters is empty", "write \"HelpFormatter\" for the plain one");
        }
        return formatters;
    }
}
