package io.github.aphelper.internal.command.result;

import io.github.aphelper.Prompter;
import io.github.aphelper.UsageException;
import io.github.aphelper.internal.core.python.PyNumbers;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Editor;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Asks on a caller's terminal. */
public record CallerPrompter(Caller caller, ProgressLine progress) implements Prompter {
    @Override
    public boolean canAsk() {
        return caller.canAsk();
    }

    @Override
    public boolean confirm(String question, boolean ifEmpty) {
        Boolean given = canAsk() ? caller.terminal().confirm(question) : null;
        if (given != null) {
            return given;
        }
        while (true) {
            String answer = read(question, ifEmpty ? " [Y/n] " : " [y/N] ", false)
                    .strip()
                    .toLowerCase(Locale.ROOT);
            if (answer.isEmpty() || List.of("y", "yes", "n", "no").contains(answer)) {
                return answer.isEmpty() ? ifEmpty : answer.startsWith("y");
            }
            caller.err().println("Answer y or n.");
        }
    }

    @Override
    public String ask(String question) {
        return read(question, ending(question), false);
    }

    @Override
    public String ask(String question, String ifEmpty) {
        String answer = read(question, " [" + ifEmpty + "]: ", false);
        return answer.isEmpty() ? ifEmpty : answer;
    }

    @Override
    public String askSecret(String question) {
        return read(question, ending(question), true);
    }

    @Override
    public Optional<String> edit(String text, String suffix) {
        Optional<String> edited;
        if (caller.terminal().isScripted()) {
            edited = Optional.of(read("edit", ": ", false));
        } else if (caller.out().isRemote()) {
            throw new UsageException(
                    "cannot open an editor for a caller in another process; run the command in a process of its own");
        } else if (!canAsk()) {
            throw new UsageException("cannot open an editor without a terminal");
        } else {
            edited = progress.hiddenDuring(() -> new Editor(caller).edit(text, suffix));
        }
        // Most editors append a final line break, which does not count as a change.
        return edited.filter(now -> !now.equals(text) && !now.equals(text + "\n") && !now.equals(text + "\r\n"));
    }

    @Override
    public <T> T select(String question, List<? extends T> choices) {
        if (choices.isEmpty()) {
            throw new IllegalArgumentException("there is nothing to choose from for " + PyText.repr(question));
        }
        requireTerminal(question);
        List<String> texts = choices.stream().map(String::valueOf).toList();
        for (int i = 0; i < texts.size(); i++) {
            caller.err()
                    .println(String.format(Locale.ROOT, "%3d) %s", i + 1, ControlCharacters.escapeLine(texts.get(i))));
        }
        while (true) {
            String answer = read(question, " [1-" + texts.size() + "]: ", false).strip();
            int index = PyNumbers.parseInt(answer) instanceof Long number && number >= 1 && number <= texts.size()
                    ? number.intValue() - 1
                    : texts.indexOf(answer);
            if (index >= 0) {
                return choices.get(index);
            }
            caller.err().println("Answer with a number from 1 to " + texts.size() + ".");
        }
    }

    /**
     * The text to print after a question: a colon, unless the question ends in one or in a question mark, and then a
     * space.
     */
    public static String ending(String question) {
        return question.strip().endsWith("?") || question.strip().endsWith(":") ? " " : ": ";
    }

    private String read(String question, String ending, boolean secret) {
        requireTerminal(question);
        Optional<String> answer = progress.hiddenDuring(() -> Optional.ofNullable(
                caller.terminal().ask(ControlCharacters.escapeLine(question.strip() + ending), secret)));
        return answer.orElseThrow(() -> new UsageException("no answer was given to " + PyText.repr(question)));
    }

    private void requireTerminal(String question) {
        if (!canAsk()) {
            throw new UsageException("cannot ask " + PyText.repr(question) + " without a terminal");
        }
    }
}
