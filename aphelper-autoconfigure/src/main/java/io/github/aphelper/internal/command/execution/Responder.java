package io.github.aphelper.internal.command.execution;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.aphelper.Outcome;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Texts;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.outcome.TypeConverter;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.StandardStream;
import java.util.List;

/**
 * Prints the answers that need no bean, such as help and usage errors. They are the same before and after the context
 * has started.
 */
public record Responder(LineInterpreter interpreter, Caller caller, boolean answersWithData) {

    public Responder(LineInterpreter interpreter, Caller caller) {
        this(interpreter, caller, false);
    }

    public static Responder of(Program program, Settings settings, Caller caller, ParseContext context) {
        return new Responder(
                new LineInterpreter(
                        inCallersLanguage(settings.named(program), caller),
                        () -> settings.display().display(caller, StandardStream.OUT),
                        () -> settings.display().display(caller, StandardStream.ERR),
                        context,
                        () -> new TypeConverter(caller.directory()),
                        settings.mode() == AphelperProperties.Mode.SERVICE),
                caller);
    }

    @SuppressWarnings("ReferenceEquality")
    private static Program inCallersLanguage(Program program, Caller caller) {
        return program.texts() == Texts.AS_WRITTEN ? program : program.in(caller.locale());
    }

    /**
     * Returns the responder for a line. If the line asks for a document or a script, the output keeps its line endings,
     * and is UTF-8 in a file or a pipe.
     */
    public Responder forLine(List<String> words, Settings settings) {
        HiddenFlag flag = HiddenFlag.named(words, interpreter.program(), settings);
        // A Unix shell reads completions in its locale's encoding.
        boolean data =
                (flag == HiddenFlag.DOCS && words.size() > 1 && !words.get(1).equalsIgnoreCase("text"))
                        || (flag == HiddenFlag.DIFF
                                && words.get(words.size() - 1).equals("json"))
                        || ((flag == HiddenFlag.COMPLETION || flag == HiddenFlag.COMPLETE) && Platform.isWindows());
        return new Responder(interpreter, caller, data);
    }

    Responder to(Caller other) {
        return new Responder(interpreter, other, answersWithData);
    }

    public int print(Outcome.Exit exit) {
        caller.err().printText(exit.err());
        if (answersWithData && !caller.terminal().isTerminal(StandardStream.OUT)) {
            caller.out().writeBytes(exit.out().getBytes(UTF_8));
        } else {
            caller.out().printText(exit.out());
        }
        return exit.code();
    }

    /** Prints an answer for which there is no run, and returns the exit code. */
    public int printAndEnd(Outcome.Exit exit) {
        Ending ending = Ending.of(print(exit), caller);
        if (ending.error() != null) {
            caller.err().printText(interpreter.message(interpreter.program().route(), Role.ERROR, ending.error()));
        }
        return ending.code();
    }
}
