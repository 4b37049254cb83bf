package io.github.aphelper.internal.core.completion;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Completes the word at the cursor. */
public final class Completion {
    private final List<Reading> readings = new ArrayList<>();

    /**
     * Supplies candidates that only the running application knows, each with its description. They come from a
     * {@code complete} method, or are the fields of a result.
     */
    public interface Live {
        Map<String, String> candidates(Argument argument, Route route, String prefix);
    }

    /**
     * Holds the word as one command interprets it. Each default subcommand below that command adds another reading.
     *
     * @param lead what stands before the value, as in {@code --tags=a,}
     */
    private record Reading(Route route, PartialLine.NextWord next, String lead, String prefix) {}

    public Completion(Program program, List<String> before, String word) {
        PartialLine line = new PartialLine(program);
        before.forEach(line::take);
        do {
            PartialLine.NextWord next = line.nextWord(word);
            String split = next.offer().split();
            int last = split.isEmpty() ? -1 : word.lastIndexOf(split);
            int start = last < next.lead().length() ? next.lead().length() : last + split.length();
            readings.add(new Reading(line.route(), next, word.substring(0, start), word.substring(start)));
        } while (line.enterDefault());
    }

    /** Returns all candidates for the word, including file paths. */
    public List<Suggestion> all(Live live, Path directory) {
        List<Suggestion> all = words(live);
        for (Reading reading : readings) {
            for (Suggestion path : FileNames.startingWith(
                    reading.prefix(), reading.next().offer().paths(), directory)) {
                all.add(new Suggestion(reading.lead() + path.word(), "", path.partial()));
            }
        }
        return all;
    }

    /** Returns the candidates apart from file paths, which a system shell completes by itself. */
    public List<Suggestion> words(Live live) {
        Map<String, Suggestion> found = new LinkedHashMap<>();
        for (Reading reading : readings) {
            reading.next().words().forEach(word -> found.putIfAbsent(word.word(), word));
            ValueCandidates offer = reading.next().offer();
            offer.choices().forEach(choice -> add(reading, choice, "", found));
            if (offer.live() != null) {
                live.candidates(offer.live(), reading.route(), reading.prefix())
                        .forEach((value, help) -> add(reading, value, help, found));
            }
        }
        return new ArrayList<>(found.values());
    }

    private static void add(Reading reading, String value, String help, Map<String, Suggestion> found) {
        if (value.startsWith(reading.prefix()) && Suggestion.isTypable(value)) {
            String word = reading.lead() + value;
            found.putIfAbsent(word, new Suggestion(word, ControlCharacters.escapeLine(help), value.endsWith("/")));
        }
    }
}
