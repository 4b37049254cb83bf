package io.github.aphelper.internal.parse;

import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.model.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One parse of one command line. It holds all the state, so the model holds none. */
public final class Parse {
    final Surroundings surroundings;
    final ArgumentFiles files;
    final Secrets secrets;

    private final Program program;
    private final List<Warning> warnings = new ArrayList<>(0);
    private final List<Use> questions = new ArrayList<>(0);
    private final List<Ledger> ledgers = new ArrayList<>(4);
    private final List<Stray> unknownFlags = new ArrayList<>(0);
    private @Nullable Stray rejectedChoice;
    private @Nullable Parsed answer;
    private Route reached;

    /** A warning of one level. */
    public record Warning(Route route, Problem problem) {}

    /** A word that one level had no use for. */
    public record Stray(Route route, String word) {}

    public Parse(Program program, Surroundings surroundings) {
        this.program = program;
        this.surroundings = surroundings;
        this.secrets = new Secrets(program);
        this.files = new ArgumentFiles(surroundings, secrets);
        this.reached = program.route();
    }

    public Parsed run(List<String> words) {
        return runAt(program.route(), words);
    }

    /** Reads the words as those of one command, as if the levels above it had been given none. */
    public Parsed runAt(Route route, List<String> words) {
        Ledger above = null;
        for (Route level :
                route.parent() == null ? List.<Route>of() : route.parent().levels()) {
            above = new Ledger(this, above, level);
            ledgers.add(above);
        }
        try {
            Level root = new Level(this, above, route);
            List<String> unplaced = root.match(words);
            if (answer != null) {
                return answer;
            } else if (!unplaced.isEmpty()) {
                List<String> shown = secrets.maskUnplaced(unplaced, reached);
                return new Parsed.Failed(
                        root.route(), new Problem(Problem.Kind.UNRECOGNIZED, null, Origin.COMMAND_LINE, shown));
            }
            if (!reached.command().isOnlyGroup()) {
                for (Use question : questions) {
                    Fallbacks.ask(question, root.values());
                }
            }
            return new Parsed.Complete(reached, route.parent() == null ? root.values() : gather());
        } catch (Stop stop) {
            return stop.answer();
        }
    }

    /** The values of an unfinished line, as far as it could be read. */
    public Map<String, Value> valuesSoFar(List<String> words) {
        run(words);
        return gather();
    }

    private Map<String, Value> gather() {
        for (int i = ledgers.size() - 1; i > 0; i--) {
            ledgers.get(i - 1).absorb(ledgers.get(i).values());
        }
        return ledgers.get(0).values();
    }

    public List<Warning> warnings() {
        return warnings;
    }

    /** The deepest command that the words led to, also after an error further up. */
    public Route reached() {
        return reached;
    }

    /** The flags that were not recognized, without their values, whichever error came of it. */
    public List<Stray> unknownFlags() {
        return unknownFlags;
    }

    /** The word that was no valid choice, unless it may be secret. */
    public @Nullable Stray rejectedChoice() {
        return rejectedChoice;
    }

    void noteUnknownFlag(Route route, String word) {
        int equals = word.indexOf('=');
        String name = equals < 0 ? word : word.substring(0, equals);
        if (secrets.maskFlag(name).equals(name)
                && (equals > 0 || secrets.mask(word).equals(word))) {
            unknownFlags.add(new Stray(route, name));
        }
    }

    void noteRejectedChoice(Route route, String word) {
        rejectedChoice = secrets.maskMisplaced(word, route).equals(word) ? new Stray(route, word) : null;
    }

    /** Help or the version ends the parse; no later word counts, and nothing is missing. */
    void answer(Parsed early) {
        answer = early;
    }

    boolean isAnswered() {
        return answer != null;
    }

    void reach(Route route, Ledger ledger) {
        reached = route;
        ledgers.add(ledger);
    }

    void warnDeprecated(Route route, String what, String name) {
        warnings.add(new Warning(route, Problem.general(Problem.Kind.DEPRECATED, what, name)));
    }

    /** Questions wait until the rest of the line has proved good. */
    void askLater(Use question) {
        questions.add(question);
    }
}
