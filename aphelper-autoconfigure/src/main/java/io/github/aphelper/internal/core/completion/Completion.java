package io.github.aphelper.internal.core.completion;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.text.ControlCharacters;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Completes the word at the cursor. */
public final class Completion {
    private final PartialLine partialLine;
    private final PartialLine.NextWord nextWord;
    private final String prefix;

    /** Supplies those of a {@code complete} method or the fields of a result, each with its description. */
    public interface Live {
        Map<String, String> candidates(Argument argument, Route route, String prefix);
    }

    public Completion(Program program, List<String> before, String word) {
        this.partialLine = new PartialLine(program);
        before.forEach(partialLine::take);
        this.nextWord = partialLine.nextWord(word);
        this.prefix = word.substring(nextWord.lead().length());
    }

    /** Everything that the word can become. */
    public List<Suggestion> all(Live live, Path directory) {
        List<Suggestion> all = words(live);
        for (Suggestion path : FileNames.startingWith(prefix, nextWord.offer().paths(), directory)) {
            all.add(new Suggestion(nextWord.lead() + path.word(), "", path.partial()));
        }
        return all;
    }

    /** The same without paths, which a system shell finds by itself. */
    public List<Suggestion> words(Live live) {
        List<Suggestion> found = new ArrayList<>(nextWord.words());
        nextWord.offer().choices().forEach(choice -> add(choice, "", found));
        Argument argument = nextWord.offer().live();
        if (argument != null) {
            live.candidates(argument, partialLine.route(), prefix).forEach((value, help) -> {
                if (!nextWord.offer().choices().contains(value)) {
                    add(value, help, found);
                }
            });
        }
        return found;
    }

    private void add(String value, String help, List<Suggestion> to) {
        if (value.startsWith(prefix) && Suggestion.isTypable(value)) {
            to.add(new Suggestion(nextWord.lead() + value, ControlCharacters.escapeLine(help), value.endsWith("/")));
        }
    }
}
