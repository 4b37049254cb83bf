package io.github.aphelper.internal.completion;

import io.github.aphelper.internal.model.MethodName;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.model.Route;
import io.github.aphelper.internal.text.Harmless;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Completes the word at the cursor. */
public final class Completion {
    private final Walk walk;
    private final Walk.Prospect prospect;
    private final String prefix;

    /** Supplies the candidates of an argument's {@code complete} method, each with its description. */
    public interface Live {
        Map<String, String> candidates(MethodName method, Route route, String prefix);
    }

    public Completion(Program program, List<String> before, String word) {
        this.walk = new Walk(program);
        before.forEach(walk::take);
        this.prospect = walk.prospect(word);
        this.prefix = word.substring(prospect.lead().length());
    }

    /** Everything that the word can become. */
    public List<Suggestion> all(Live live) {
        List<Suggestion> all = new ArrayList<>(prospect.words());
        for (String choice : prospect.offer().choices()) {
            add(choice, "", all);
        }
        for (Suggestion path : FileNames.startingWith(prefix, prospect.offer().paths())) {
            all.add(new Suggestion(prospect.lead() + path.word(), "", path.partial()));
        }
        all.addAll(live(live));
        return all;
    }

    /** Only the live candidates, which is what a completion script comes back for. */
    public List<Suggestion> live(Live live) {
        List<Suggestion> found = new ArrayList<>();
        MethodName method = prospect.offer().live();
        if (method != null) {
            live.candidates(method, walk.route(), prefix).forEach((value, help) -> add(value, help, found));
        }
        return found;
    }

    private void add(String value, String help, List<Suggestion> to) {
        if (value.startsWith(prefix) && Suggestion.isTypable(value)) {
            to.add(new Suggestion(prospect.lead() + value, Harmless.line(help), false));
        }
    }
}
