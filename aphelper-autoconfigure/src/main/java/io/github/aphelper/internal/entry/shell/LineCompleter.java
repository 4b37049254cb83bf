package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.core.completion.Completion;
import io.github.aphelper.internal.core.completion.FileNames;
import io.github.aphelper.internal.core.completion.Suggestion;
import io.github.aphelper.internal.core.completion.ValueCandidates;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Subcommands;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.Pipeline;
import io.github.aphelper.internal.core.text.ShellLine;
import io.github.aphelper.internal.entry.springshell.SpringShellCommands;
import io.github.aphelper.internal.entry.springshell.SpringShellInput;
import io.github.aphelper.internal.terminal.Caller;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jspecify.annotations.Nullable;
import org.springframework.shell.core.command.Command;
import org.springframework.shell.core.command.CommandOption;
import org.springframework.shell.core.command.completion.CompletionContext;
import org.springframework.shell.core.command.completion.CompletionProposal;

/** Completes the definition's commands, the built-ins, and the application's own Spring Shell commands. */
record LineCompleter(ShellSession session, SpringShellCommands springShell, Caller caller) implements Completer {
    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        for (Suggestion suggestion : suggestions(line)) {
            String word = suggestion.word();
            int folder = Math.max(line.word().lastIndexOf('/'), line.word().lastIndexOf(File.separatorChar)) + 1;
            String shown = suggestion.help().isEmpty() ? word.substring(folder) : word;
            candidates.add(new Candidate(
                    word,
                    shown,
                    null,
                    suggestion.help().isEmpty() ? null : suggestion.help(),
                    null,
                    null,
                    !suggestion.partial()));
        }
    }

    /**
     * Returns the suggestions at the cursor. After a redirection they are file names. A pipe's program and a comment
     * get none.
     */
    private List<Suggestion> suggestions(ParsedLine line) {
        String typed =
                new LineSyntax(session.hasOperators()).lastLine(line.line().substring(0, line.cursor()));
        String before = typed.substring(0, typed.length() - ((CompletingParsedLine) line).rawWordLength());
        Pipeline pipeline = session.parse(before);
        List<ShellLine.Word> words =
                ShellLine.split(before, session.hasOperators()).words();
        if (pipeline.program() != null || pipeline.rest() < before.length()) {
            return List.of();
        }
        return session.hasOperators() && !words.isEmpty() && Pipeline.isRedirection(words.get(words.size() - 1))
                ? FileNames.startingWith(line.word(), ValueCandidates.Paths.ALL, caller.directory())
                : suggestions(pipeline.words(), line.word());
    }

    List<Suggestion> suggestions(List<String> before, String word) {
        LineExecutor executor = session.executor();
        Command other = springShell.find(before);
        Map<String, String> names = new TreeMap<>(springShell.nextWords(before));
        Route route = executor.program().route().follow(before);
        List<Suggestion> all = new ArrayList<>();
        if (other != null) {
            names.putAll(ofSpringShellCommand(other, before, word));
        } else if (!before.isEmpty() && session.builtins().containsKey(before.get(0))) {
            all.addAll(ofBuiltin(before, word));
        } else if (route != null || names.isEmpty()) {
            Completion.Live live = executor.liveCandidates(before, caller);
            all.addAll(
                    new Completion(executor.interpreter(caller).program(), before, word).all(live, caller.directory()));
            all.removeIf(suggestion -> isRemoved(route, suggestion.word()));
            all.replaceAll(suggestion -> withAvailability(route, suggestion));
        }
        if (before.isEmpty()) {
            session.builtins().forEach((name, builtin) -> names.putIfAbsent(name, builtin.help()));
        }
        all.forEach(suggestion -> names.remove(suggestion.word()));
        names.forEach((name, help) -> {
            if (name.startsWith(word)) {
                all.add(new Suggestion(name, ControlCharacters.escapeLine(help), false));
            }
        });
        return all;
    }

    private Suggestion withAvailability(@Nullable Route route, Suggestion suggestion) {
        Route child = route == null ? null : route.follow(List.of(suggestion.word()));
        String reason = child == null ? null : session.executor().whyUnavailable(child, caller);
        return reason == null ? suggestion : new Suggestion(suggestion.word(), "not available: " + reason, false);
    }

    private boolean isRemoved(@Nullable Route route, String name) {
        Route child = route == null ? null : route.follow(List.of(name));
        return child != null && springShell.isRemoved(child);
    }

    private List<Suggestion> ofBuiltin(List<String> before, String word) {
        if (before.equals(List.of("script")) && word.startsWith("-") && ShellSession.KEEP_GOING.startsWith(word)) {
            return List.of(new Suggestion(ShellSession.KEEP_GOING, "run every line, also after a failure", false));
        } else if (before.equals(List.of("script")) || before.equals(List.of("script", ShellSession.KEEP_GOING))) {
            return FileNames.startingWith(word, ValueCandidates.Paths.ALL, caller.directory());
        }
        Route route = before.get(0).equals("help")
                ? session.executor().program().route().follow(before.subList(1, before.size()))
                : null;
        Subcommands children = route == null ? null : route.command().children();
        return children == null
                ? List.of()
                : children.namesStartingWith(word).stream()
                        .map(name -> new Suggestion(name, "", false))
                        .toList();
    }

    private static Map<String, String> ofSpringShellCommand(Command command, List<String> before, String word) {
        Map<String, String> found = new TreeMap<>();
        CommandOption pending = SpringShellInput.declared(command, before.get(before.size() - 1));
        if (pending == null || word.startsWith("-")) {
            command.getOptions().stream()
                    .filter(option -> before.stream().noneMatch(option::isOptionEqual))
                    .forEach(option ->
                            found.put(SpringShellInput.flag(option), Objects.toString(option.description(), "")));
        }
        List<String> words = Stream.concat(before.stream(), Stream.of(word)).toList();
        for (CompletionProposal proposal : command.getCompletionProvider()
                .apply(new CompletionContext(words, before.size(), word.length(), command, pending))) {
            found.put(proposal.value(), Objects.toString(proposal.description(), ""));
        }
        return found;
    }
}
