package io.github.aphelper.internal.core.text;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a script, each together with the lines that continue it. */
public final class LogicalLines {
    private static final int MAX_LENGTH = 1024 * 1024;

    private final LineInput input;
    private final boolean operators;
    private int number;

    /** The text is not a script, for a reason that the message gives. */
    public static final class MalformedException extends IOException {
        MalformedException(String reason) {
            super(reason);
        }
    }

    public LogicalLines(InputStream in, boolean operators) {
        this.operators = operators;
        this.input = new LineInput(in, MAX_LENGTH);
    }

    /** The next line, or null after the last. */
    public @Nullable String next() throws IOException {
        number = input.number() + 1;
        try {
            String first = input.next();
            return first == null ? null : continued(first);
        } catch (LineInput.LineTooLongException tooLong) {
            throw new MalformedException("the line is longer than 1 MiB");
        } catch (LineInput.EncodingException garbled) {
            number = input.number();
            throw new MalformedException(String.valueOf(garbled.getMessage()));
        }
    }

    /** Drops the rest of a line that was refused, and returns whether the input goes on. */
    public boolean skipRefused() throws IOException {
        return input.skipLine();
    }

    /** Returns the line number at which the last logical line started, or at which it was refused. */
    public int number() {
        return number;
    }

    private String continued(String first) throws IOException {
        StringBuilder whole = new StringBuilder(first);
        for (ShellLine last = ShellLine.split(first, operators); last.isUnfinished(); ) {
            String more = input.next();
            if (more == null) {
                throw new MalformedException(
                        "the script ends " + (last.openQuote() == 0 ? "with a backslash" : "inside a quote"));
            } else if (whole.append('\n').append(more).length() > MAX_LENGTH) {
                throw new LineInput.LineTooLongException();
            }
            last = last.continueWith(more, operators);
        }
        return whole.toString();
    }
}
