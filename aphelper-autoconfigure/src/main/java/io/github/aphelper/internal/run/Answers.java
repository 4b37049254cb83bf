package io.github.aphelper.internal.run;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.host.Channel;
import io.github.aphelper.internal.host.Descriptors;
import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.outcome.Interpreter;
import io.github.aphelper.internal.parse.Surroundings;
import io.github.aphelper.internal.settings.AphelperSettings;

/** Words and prints the answers that need no bean, the same before the context has started and after. */
public final class Answers {
    /** What a shell reports for a program that SIGPIPE ended. */
    static final int BROKEN_PIPE = 141;

    private Answers() {}

    public static Interpreter interpreter(
            Program program, AphelperSettings settings, Host host, Surroundings surroundings) {
        return new Interpreter(
                program,
                () -> host.display(Channel.OUT, settings.help()),
                () -> host.display(Channel.ERR, settings.help()),
                surroundings);
    }

    public static int print(Outcome.Exit exit, Host host) {
        host.err().print(exit.err());
        host.out().print(exit.out());
        return exit.code();
    }

    /** Output that was lost is a failure, and a quiet one only if the reader left. */
    public static int checkOutput(int code, Interpreter interpreter, Host host) {
        if (!host.out().hasFailed()) {
            return code;
        } else if (Descriptors.isPipe(Channel.OUT)) {
            return BROKEN_PIPE;
        }
        host.err()
                .print(interpreter.remark(
                        interpreter.program().route(), Role.ERROR, "cannot write to standard output"));
        return 1;
    }
}
