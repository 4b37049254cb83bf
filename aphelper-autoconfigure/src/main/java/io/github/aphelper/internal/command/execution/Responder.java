package io.github.aphelper.internal.command.execution;

import io.github.aphelper.Outcome;
import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.model.Texts;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.outcome.TypeConverter;
import io.github.aphelper.internal.core.parse.ParseContext;
import io.github.aphelper.internal.terminal.Caller;
import io.github.aphelper.internal.terminal.StandardStream;

/** Words and prints the answers that need no bean, the same before the context has started and after. */
public record Responder(LineInterpreter interpreter, Caller caller) {
    /** What a shell reports for a program that SIGPIPE ended. */
    public static final int BROKEN_PIPE = 141;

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

    public int print(Outcome.Exit exit) {
        caller.err().print(exit.err());
        caller.out().print(exit.out());
        return exit.code();
    }

    /** The final exit code. Output that was lost is a failure, and a quiet one only if the reader left. */
    public int finish(int code) {
        if (!caller.out().hasFailed()) {
            return code;
        } else if (caller.terminal().isPipe(StandardStream.OUT)) {
            return BROKEN_PIPE;
        }
        caller.err()
                .print(interpreter.message(
                        interpreter.program().route(), Role.ERROR, "cannot write to standard output"));
        return 1;
    }
}
