package io.github.aphelper.internal.core.definition;

import io.github.aphelper.DefinitionException;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects the faults of one definition, so that all are reported together, and enforces the limits on its size. */
final class Reporter {
    static final int MAX_MIB = 16;
    static final int MAX_LEVELS = 64;
    static final int MAX_NESTING = 256;
    private static final int MAX_VALUES = 1_000_000;

    private final List<Diagnostic> errors = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Set<String> reported = new HashSet<>();
    private int values;
    private int arguments;

    void add(Place place, String message, String fix) {
        if (isNew(place, message)) {
            errors.add(new Diagnostic(place, message, fix));
        }
        if (errors.size() > Diagnostic.MAX_SHOWN) {
            throw failure();
        }
    }

    void wrongType(Node node, String expected, String fix) {
        add(node.place(), "expected " + expected + ", found " + node.describe(), fix);
    }

    void checkLevel(Place place, int level) {
        if (level > MAX_LEVELS) {
            throw fatal(
                    place.atKey(),
                    "commands or parents are nested more than " + MAX_LEVELS + " levels deep",
                    "flatten the definition");
        }
    }

    void warn(Place place, String message, String fix) {
        if (isNew(place, message)) {
            warnings.add(new Diagnostic(place, message, fix));
        }
    }

    /** Records a fault that makes further reading pointless, and returns the exception to throw. */
    DefinitionException fatal(Place place, String message, String fix) {
        errors.add(new Diagnostic(place, message, fix));
        return failure();
    }

    /** Counts a value that was read; a YAML alias counts each time it is used. */
    void countValue(Place place, int nesting) {
        if (nesting > MAX_NESTING) {
            throw fatal(
                    new Place(place.source(), place.offset(), place.offset(), null, ""),
                    "values are nested more than " + MAX_NESTING + " deep",
                    "flatten the definition; commands may be nested " + MAX_LEVELS + " levels deep");
        } else if (++values > MAX_VALUES) {
            throw fatal(
                    place,
                    "the definition holds more than " + MAX_VALUES + " values",
                    "look for YAML aliases or includes that multiply each other");
        }
    }

    /**
     * Counts the arguments that a command gets. A parent's arguments and global options count again for each command
     * that gets them.
     */
    void countArguments(Place place, int count) {
        arguments += count;
        if (arguments > MAX_VALUES) {
            throw fatal(
                    place,
                    "the commands have more than " + MAX_VALUES + " arguments in all",
                    "look for parents that multiply each other");
        }
    }

    void throwIfAny() {
        if (!errors.isEmpty()) {
            throw failure();
        }
    }

    List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * Whether this message has not been reported at this place yet. A parent or an included file may be read many
     * times.
     */
    private boolean isNew(Place place, String message) {
        return reported.add(
                place.source().name() + ":" + (place.offset() < 0 ? place.path() : place.offset()) + message);
    }

    private DefinitionException failure() {
        return new DefinitionException(Diagnostic.report(errors, "error"));
    }

    /** The fault that was found first. There must be one. */
    Diagnostic firstFault() {
        return errors.get(0);
    }
}
