package io.github.aphelper.internal.entry.attach;

import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.WayIn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an application does with the calls on its socket. */
public interface CallHandler {
    /** Why the line is not to be run, or null. */
    @Nullable
    String refusal(Request request);

    /** Performs the call's run. */
    Ending run(Call call);

    /** A resident's caller also gets what is logged for it. A server's log is its own. */
    WayIn wayIn();

    /** The program's name, for messages. */
    String programName();

    /** A line as it may be logged, with its secrets masked. */
    String show(List<String> words);
}
