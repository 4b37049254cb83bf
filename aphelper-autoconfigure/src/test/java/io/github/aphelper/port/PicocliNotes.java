package io.github.aphelper.port;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The command line of {@link Notes}, as it was before the port. */
@Command(name = "notes", mixinStandardHelpOptions = true, subcommands = HelpCommand.class)
final class PicocliNotes {
    private final Notes notes;
    private final Map<String, String> settings = new HashMap<>();

    @Spec
    CommandSpec spec;

    enum Format {
        TEXT,
        JSON
    }

    static class Text {
        @Parameters
        String positional;

        @Option(names = "--text")
        String option;
    }

    static class Paging {
        @Option(names = "--limit", required = true)
        Long limit;

        @Option(names = "--offset")
        Long offset;
    }

    /** Keeps an option from taking the next word. */
    static class RequireEquals implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            if (!"=".equals(info.get("separator"))) {
                words.push("always");
            }
            return false;
        }
    }

    private PicocliNotes(Notes notes) {
        this.notes = notes;
    }

    static CommandLine of(Notes notes) {
        return new CommandLine(new PicocliNotes(notes))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true);
    }

    @Option(names = "-D", mapFallbackValue = "true", scope = ScopeType.INHERIT)
    void define(Map<String, String> pairs) {
        settings.putAll(pairs);
    }

    @Command
    void add(
            @ArgGroup(multiplicity = "1") Text text,
            @Option(
                            names = {"-p", "--priority"},
                            defaultValue = "normal")
                    Notes.Priority priority) {
        print(notes.add(text.option != null ? text.option : text.positional, priority, settings));
    }

    @Command(mixinStandardHelpOptions = true)
    void list(
            @Parameters(arity = "0..1", defaultValue = "inbox") String folder,
            @Option(names = "--format", defaultValue = "text") Format format,
            @Option(names = "--color", arity = "0..1", preprocessor = RequireEquals.class) String color,
            @ArgGroup(exclusive = false) Paging paging) {
        Paging page = paging == null ? new Paging() : paging;
        print(notes.list(
                folder,
                format.name().toLowerCase(Locale.ROOT),
                requireNonNullElse(color, "auto"),
                page.limit,
                page.offset,
                settings));
    }

    @Command
    void connect() {
        print(notes.connect());
    }

    @Command
    int sync() {
        if (notes.whyOffline() != null) {
            return 1;
        }
        print(notes.sync());
        return 0;
    }

    private void print(String text) {
        spec.commandLine().getOut().println(text);
    }
}
