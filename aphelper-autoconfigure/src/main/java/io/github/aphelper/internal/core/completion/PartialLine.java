package io.github.aphelper.internal.core.completion;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.model.Subcommands;
import io.github.aphelper.internal.core.parse.FlagCluster;
import io.github.aphelper.internal.core.parse.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows an unfinished line word by word. Unlike a parse it never fails, and it does not look ahead. */
public final class PartialLine {
    private final Program program;
    private final Set<Argument> used = Collections.newSetFromMap(new IdentityHashMap<>());
    private CommandMenu menu;
    private int positionals;
    private boolean separated;
    private @Nullable Argument pending;
    private int pendingTaken;

    /** What a word turned out to be. */
    public enum Kind {
        COMMAND,
        FLAG,
        VALUE,
        UNKNOWN
    }

    /**
     * Holds the candidates for the word at the cursor.
     *
     * @param words the commands and flags that start with the word
     * @param lead what stands before the value in that word, as in {@code --name=}
     */
    public record NextWord(List<Suggestion> words, String lead, ValueCandidates offer) {}

    public PartialLine(Program program) {
        this.program = program;
        this.menu = new CommandMenu(program, program.route());
    }

    public Route route() {
        return menu.route();
    }

    /** Moves on to the default subcommand, if the word at the cursor could belong to it. Returns whether it moved. */
    boolean enterDefault() {
        Command fallback = route().command().defaultChild();
        if (fallback == null || pending != null) {
            return false;
        }
        enter(fallback);
        return true;
    }

    private void enter(Command child) {
        menu = new CommandMenu(program, route().to(child));
        positionals = 0;
        separated = false;
        used.removeIf(argument -> !argument.isGlobal());
    }

    /** Whether a word is neither one of this command's flags, nor a value for one, nor the name of a subcommand. */
    private boolean isLeftOver(String word) {
        Token token = Token.of(word, route().command());
        if (word.equals("--") || token instanceof Token.Unclear) {
            return pending == null || word.equals("--") || !swallowsFlags(pending.arity());
        }
        return pending == null && !Token.isFlag(token) && route().command().listedChild(word) == null;
    }

    public Kind take(String word) {
        while (route().command().defaultChild() != null && isLeftOver(word)) {
            pending = null;
            enterDefault();
        }
        Kind kind = takeHere(word);
        return kind == Kind.UNKNOWN
                        && route().unknownArgs() != null
                        && route().command().children() == null
                ? Kind.VALUE
                : kind;
    }

    private Kind takeHere(String word) {
        if (word.equals("--") && !separated && !step().endsFlags()) {
            separated = true;
            pending = null;
            return Kind.FLAG;
        }
        Token token = flagsEnded() ? Token.Plain.VALUE : Token.of(word, route().command());
        Argument option = pending;
        if (option != null && (!Token.isFlag(token) || swallowsFlags(option.arity()))) {
            pending = ++pendingTaken < option.arity().max() ? option : null;
            return judge(option, word);
        }
        pending = null;
        return token instanceof Token.Known known ? flag(known) : Token.isFlag(token) ? Kind.UNKNOWN : positional(word);
    }

    public NextWord nextWord(String word) {
        Command command = route().command();
        boolean flagLike = !flagsEnded() && command.syntax().startsWithPrefix(word);
        if (pending != null
                && (!flagLike
                        || pendingTaken < pending.arity().min()
                        || pending.arity().isOpen())) {
            return new NextWord(List.of(), "", ValueCandidates.of(pending));
        } else if (flagLike && word.contains("=")) {
            String lead = word.substring(0, word.indexOf('=') + 1);
            ValueCandidates offer = Token.of(lead, command) instanceof Token.Known known && known.afterEquals()
                    ? ValueCandidates.of(known.flag().argument())
                    : ValueCandidates.NOTHING;
            return new NextWord(List.of(), lead, offer);
        } else if (flagLike || (word.isEmpty() && !flagsEnded() && !step().takesValue() && !step().takesCommand())) {
            return new NextWord(flags(word), "", ValueCandidates.NOTHING);
        }
        List<Suggestion> commands = new ArrayList<>();
        Subcommands children = command.children();
        for (String name :
                children != null && step().takesCommand() ? children.namesStartingWith(word) : List.<String>of()) {
            if (Suggestion.isTypable(name)) {
                commands.add(new Suggestion(name, menu.help(requireNonNull(command.listedChild(name))), false));
            }
        }
        return new NextWord(commands, "", step().offer());
    }

    /** Whether an option takes even flags as its values. */
    static boolean swallowsFlags(Arity arity) {
        return arity.isOpen() || arity.kind() == Arity.Kind.EXACTLY;
    }

    private List<Suggestion> flags(String prefix) {
        return route().command().signature().flags().startingWith(prefix, Integer.MAX_VALUE).stream()
                .filter(flag -> CommandMenu.shows(flag)
                        && menu.blockersOf(flag.argument()).stream().noneMatch(used::contains))
                .map(flag -> new Suggestion(flag.spelling(), menu.help(flag.argument()), false))
                .toList();
    }

    private Kind flag(Token.Known token) {
        FlagCluster cluster = FlagCluster.split(token, route().command());
        cluster.switches().forEach(flag -> used.add(flag.argument()));
        Token.Known last = cluster.last();
        if (last == null) {
            return Kind.UNKNOWN;
        }
        Argument option = last.flag().argument();
        used.add(option);
        pending = last.attached() == null && option.followingWords().max() > 0 ? option : null;
        pendingTaken = 0;
        return Kind.FLAG;
    }

    private Kind positional(String word) {
        CommandMenu.Step step = step();
        Command child = step.takesCommand() ? route().command().listedChild(word) : null;
        if (child != null) {
            enter(child);
            return Kind.COMMAND;
        }
        Argument owner = menu.positionalAt(positionals++);
        if (owner != null) {
            used.add(owner);
        }
        boolean closed = !step.offer().choices().isEmpty()
                && step.offer().paths() == ValueCandidates.Paths.NONE
                && owner != null;
        return !step.takesValue()
                ? Kind.UNKNOWN
                : closed && !step.offer().choices().contains(word) ? judge(requireNonNull(owner), word) : Kind.VALUE;
    }

    private static Kind judge(Argument argument, String word) {
        return argument.valueSpec().accepts(word) ? Kind.VALUE : Kind.UNKNOWN;
    }

    private CommandMenu.Step step() {
        return menu.steps().get(Math.min(positionals, menu.steps().size() - 1));
    }

    private boolean flagsEnded() {
        return separated || step().endsFlags();
    }
}
