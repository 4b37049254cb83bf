package io.github.aphelper.internal.core.parse;

import io.github.aphelper.Arguments.Source;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One parse of one command line. It holds all the state, so the model holds none. */
public final class LineParser {
    final ParseContext context;
    final ArgumentFiles files;
    final SecretMasker secrets;

    final Program program;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Occurrence> questions = new ArrayList<>();
    private final List<CommandValues> levels = new ArrayList<>();
    private final List<RejectedWord> unknownFlags = new ArrayList<>();
    private @Nullable RejectedWord rejectedChoice;
    private @Nullable ParseResult answer;
    private Route reached;
    private boolean byName;
    private boolean rootOnly;

    /** Selects the arguments to prompt for while the parse only collects values. It is null in a normal parse. */
    private @Nullable Predicate<Argument> collecting;

    /** A warning of one level. */
    public record Warning(Route route, UsageMessage problem) {}

    /** A word that a command did not accept. */
    public record RejectedWord(Route route, String word) {}

    public LineParser(Program program, ParseContext context) {
        this.program = program;
        this.context = context;
        this.secrets = new SecretMasker(program);
        this.files = new ArgumentFiles(context, secrets);
        this.reached = program.route();
    }

    public ParseResult run(List<String> words) {
        return runAt(program.route(), words);
    }

    /** Reads the words as those of one command, as if the levels above it had been given none. */
    public ParseResult runAt(Route route, List<String> words) {
        CommandValues above = null;
        for (Route level :
                route.parent() == null ? List.<Route>of() : route.parent().levels()) {
            above = new CommandValues(this, above, level);
            levels.add(above);
        }
        try {
            CommandMatcher root = new CommandMatcher(this, above, route);
            List<String> unplaced = root.match(words);
            if (answer != null) {
                return answer;
            } else if (!unplaced.isEmpty() && (rootOnly || reached.unknownArgs() == null)) {
                List<String> shown = secrets.maskUnplaced(unplaced, reached);
                return new ParseResult.Failed(
                        root.route(), new UsageMessage(UsageMessage.Kind.UNRECOGNIZED, null, shown));
            }
            return complete(route.parent() == null ? root.values() : gather(), unplaced);
        } catch (ParseException stop) {
            return stop.answer();
        }
    }

    public ParseResult run(NamedValues named) {
        byName = true;
        try {
            List<String> unplaced = named.enter(this);
            return complete(gather(), unplaced);
        } catch (ParseException stop) {
            return stop.answer();
        }
    }

    private ParseResult complete(Map<String, Value> values, List<String> unplaced) {
        if (rootOnly || !reached.command().isOnlyGroup()) {
            questions.forEach(question -> FallbackReader.ask(question, values));
        }
        Argument unknown = reached.unknownArgs();
        if (unknown != null) {
            values.put(
                    unknown.dest(),
                    new Value(unplaced, unplaced.isEmpty() ? Source.DEFAULT : Source.COMMAND_LINE, unknown));
        }
        return new ParseResult.Complete(reached, values);
    }

    /**
     * Returns the values of a line that may be unfinished or faulty, as far as it could be read, including those from
     * variables and files. Missing arguments are not an error. If the line has no fault, this prompts for the arguments
     * that {@code asked} accepts.
     */
    public Map<String, Value> collect(List<String> words, Predicate<Argument> asked) {
        collecting = asked;
        if (run(words) instanceof ParseResult.Complete complete) {
            return complete.values();
        }
        for (int i = levels.size() - 1; i >= 0; i--) {
            if (i + 1 < levels.size()) {
                levels.get(i).mergeSubcommand(levels.get(i + 1).values());
            }
            try {
                levels.get(i).close();
            } catch (ParseException reportedByTheRealParse) {
                // The values that were read before the fault still count.
            }
        }
        return levels.get(0).values();
    }

    /** Like {@link #collect}, for the words that a shell is started with. Returns null unless all are options of the root. */
    public @Nullable Map<String, Value> collectRootOptions(List<String> words, Predicate<Argument> asked) {
        collecting = asked;
        rootOnly = true;
        return run(words) instanceof ParseResult.Complete complete ? complete.values() : null;
    }

    /** Merges and returns the values of all levels that the last parse reached. */
    public Map<String, Value> gather() {
        for (int i = levels.size() - 1; i > 0; i--) {
            levels.get(i - 1).mergeSubcommand(levels.get(i).values());
        }
        return levels.get(0).values();
    }

    public List<Warning> warnings() {
        return warnings;
    }

    /** The deepest command that the words led to, also after an error further up. */
    public Route reached() {
        return reached;
    }

    /** Returns the unrecognized flags without their values, whichever error the parse ended with. */
    public List<RejectedWord> unknownFlags() {
        return unknownFlags;
    }

    /** Returns the word that was rejected as an invalid choice, or null if there is none or it may be a secret. */
    public @Nullable RejectedWord rejectedChoice() {
        return rejectedChoice;
    }

    void noteUnknownFlag(Route route, String word) {
        int equals = word.indexOf('=');
        String name = equals < 0 ? word : word.substring(0, equals);
        if (secrets.maskFlag(name).equals(name)
                && (equals > 0 || secrets.mask(word).equals(word))) {
            unknownFlags.add(new RejectedWord(route, name));
        }
    }

    void noteRejectedChoice(Route route, String word) {
        rejectedChoice = secrets.maskMisplaced(word, route).equals(word) ? new RejectedWord(route, word) : null;
    }

    /** Help or the version ends the parse; no later word counts, and nothing is missing. */
    void answer(ParseResult early) {
        answer = early;
    }

    /** Whether the values came by destination, and not as the words of a line. */
    boolean isByName() {
        return byName;
    }

    boolean isPartial() {
        return collecting != null;
    }

    boolean readsRootOnly() {
        return rootOnly;
    }

    boolean asksFor(Argument argument) {
        return context.canAsk() && (collecting == null || collecting.test(argument));
    }

    boolean isAnswered() {
        return answer != null;
    }

    void reach(Route route, CommandValues state) {
        reached = route;
        levels.add(state);
    }

    void warnDeprecated(Route route, String what, String name) {
        warnings.add(new Warning(route, UsageMessage.general(UsageMessage.Kind.DEPRECATED, what, name)));
    }

    /** Prompts wait until the rest of the line has parsed without an error. */
    void askLater(Occurrence question) {
        questions.add(question);
    }
}
