package io.github.aphelper.demo;

import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** The commands of git.json, which take their values by name. */
@Component
public class GitCommands {
    public String add(boolean update, List<String> paths) {
        String what = paths.isEmpty() ? "everything" : String.join(", ", paths);
        return "would stage " + what + (update ? ", tracked files only" : "");
    }

    public String commit(boolean amend, Optional<String> message) {
        return (amend ? "would amend the last commit" : "would commit")
                + message.map(text -> ": " + text).orElse("");
    }

    public String push(boolean tags, String remote) {
        return "would push " + (tags ? "commits and tags" : "commits") + " to " + remote;
    }
}
