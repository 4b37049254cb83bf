package io.github.aphelper.internal.core.help;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.HelpOptions;
import io.github.aphelper.internal.core.model.HelpSection;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.RuleText;
import io.github.aphelper.internal.core.model.Subcommands;
import io.github.aphelper.internal.core.model.Suppress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A command's help page as plain data that is not laid out yet, for the generated documents.
 *
 * @param summary its line in its parent's list of commands
 * @param synopsis its usage, without the label
 */
public record HelpOutline(
        Route route,
        String title,
        String summary,
        StyledText synopsis,
        List<Block> description,
        List<Part> parts,
        List<Block> epilog) {
    /** A section. */
    public record Part(String title, List<Block> description, List<Entry> entries) {}

    /**
     * An argument, a subcommand or an example, and its help.
     *
     * @param target the subcommand that the entry stands for, or null
     */
    public record Entry(
            StyledText term, List<Block> help, @Nullable Route target) {}

    public static HelpOutline of(Program program, Route route, Layout layout) {
        Command command = route.command();
        HelpOptions helpOptions = command.page().helpOptions();
        HelpFormatter page = new HelpFormatter(program, route, layout);
        TextFormatter prose = new TextFormatter(helpOptions, layout, page.prog(), program.texts());
        List<Part> parts = new ArrayList<>();
        for (HelpSection section : HelpFormatter.sections(command)) {
            List<Entry> entries = new ArrayList<>();
            section.arguments().stream()
                    .filter(argument -> !argument.help().hidden())
                    .forEach(argument -> add(argument, route, prose, entries));
            section.commands()
                    .forEach(child -> entries.add(entry(prose.listed(child, command), route, prose, route.to(child))));
            boolean titled = section.title() != null
                    && !section.title().isBlank()
                    && !section.title().equals(Suppress.TEXT);
            parts.add(new Part(
                    titled
                            ? capitalize(program.texts()
                                    .get(requireNonNull(section.title()))
                                    .strip())
                            : "Arguments",
                    prose.blocks(section.description()),
                    entries));
        }
        List<List<Block>> rules = RuleText.FLAGS.all(command.rules()).stream()
                .map(sentence -> List.<Block>of(new Block.Paragraph(
                        layout.highlight(StyledText.of(program.texts().get(sentence), Role.TEXT)))))
                .toList();
        parts.add(new Part("Rules", rules.isEmpty() ? List.of() : List.of(new Block.Items(null, rules)), List.of()));
        parts.add(new Part(
                "Examples",
                List.of(),
                command.page().examples().stream()
                        .map(example -> new Entry(
                                page.exampleLine(example),
                                prose.helpBlocks(prose.running(example.help()), false),
                                null))
                        .toList()));
        parts.removeIf(part -> part.description().isEmpty() && part.entries().isEmpty());
        return new HelpOutline(
                route,
                program.nameOf(route),
                HelpFormatter.summary(
                        command.listing().asArgument(command.place(), command.name()), helpOptions, program),
                page.synopsis(0),
                prose.blocks(command.page().description()),
                parts,
                prose.blocks(command.page().epilog()));
    }

    private static String capitalize(String title) {
        int second = title.isEmpty() ? 0 : title.offsetByCodePoints(0, 1);
        return title.substring(0, second).toUpperCase(Locale.ROOT) + title.substring(second);
    }

    private static void add(Argument argument, Route route, TextFormatter prose, List<Entry> entries) {
        Subcommands children =
                argument.action() == Action.COMMAND ? route.command().children() : null;
        if (children == null || !argument.help().text().isEmpty()) {
            entries.add(entry(argument, route, prose, null));
        }
        for (Command child :
                children == null ? List.<Command>of() : route.command().listedSubcommands()) {
            if (!child.listing().hidden() && child.listing().category() == null) {
                // The built-in help has no page of its own.
                entries.add(
                        entry(prose.listed(child, route.command()), route, prose, route.follow(List.of(child.name()))));
            }
        }
    }

    private static Entry entry(Argument argument, Route route, TextFormatter prose, @Nullable Route target) {
        List<Block> help =
                prose.helpBlocks(prose.help(argument), argument.help().keepLines());
        return new Entry(
                ArgumentNotation.heading(argument, route.command().page().helpOptions()), help, target);
    }
}
