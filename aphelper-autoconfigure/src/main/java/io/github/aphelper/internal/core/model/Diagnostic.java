package io.github.aphelper.internal.core.model;

import io.github.aphelper.internal.core.python.Similarity;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/**
 * Something wrong with a definition.
 *
 * @param fix the likely fix, or an empty text
 * @param signature a method that would fit the command, to paste into a bean; or an empty text
 */
public record Diagnostic(Place place, String message, String fix, String signature) {
    /** A report shows at most this many faults, and then says that there are more. */
    public static final int MAX_SHOWN = 100;

    private static final int MAX_LISTED = 16;
    private static final int MAX_LENGTH = 600;

    public Diagnostic(Place place, String message, String fix) {
        this(place, message, fix, "");
    }

    public Diagnostic withSignature(String method) {
        return new Diagnostic(place, message, fix, method);
    }

    /**
     * Suggests a fix for an unknown name: the most similar known name, or else a list of all known names if there are
     * few.
     */
    public static String nearest(String name, Collection<String> known) {
        String closest = Similarity.closest(name, known);
        if (closest == null) {
            closest = known.stream().filter(name::equalsIgnoreCase).findFirst().orElse(null);
        }
        if (closest != null) {
            return "did you mean '" + closest + "'?";
        }
        return known.isEmpty() || known.size() > MAX_LISTED ? "" : "use one of: " + String.join(", ", known);
    }

    /** The faults in file order, each as a compiler would print it. */
    public static String report(Collection<Diagnostic> diagnostics, String severity) {
        List<Diagnostic> sorted = new ArrayList<>(diagnostics);
        sorted.sort(
                Comparator.comparing((Diagnostic fault) -> fault.place.source().name())
                        .thenComparingInt(fault -> fault.place.offset()));
        StringJoiner out = new StringJoiner("\n");
        sorted.stream().limit(MAX_SHOWN).forEach(fault -> fault.describe(severity, out));
        if (sorted.size() > MAX_SHOWN) {
            out.add("... and more; only the first " + MAX_SHOWN + " are shown");
        }
        return out.toString();
    }

    private void describe(String severity, StringJoiner out) {
        out.add(readable(
                place.position() + ": " + severity + ": " + place.source().withoutSecrets(message, place.offset())));
        String path = place.path();
        if (!path.isEmpty()) {
            out.add(readable("  at " + path));
        }
        place.excerpt().forEach(line -> out.add("  | " + line));
        if (!fix.isEmpty()) {
            out.add(readable("  fix: " + fix));
        }
        if (!signature.isEmpty()) {
            out.add(ControlCharacters.escapeLine("  this method would fit: " + signature));
        }
    }

    private static String readable(String line) {
        return ControlCharacters.escapeLine(line.length() > MAX_LENGTH ? line.substring(0, MAX_LENGTH) + "..." : line);
    }
}
