package io.github.aphelper.internal.entry.attach;

import io.github.aphelper.internal.run.Ending;
import io.github.aphelper.internal.run.WayIn;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an application does with the calls on its socket. */
public interface CallHandler {
    /** Returns why the request must not be run, or null if it may run. */
    @Nullable
    String refusal(Request request);

    /** Performs the call's run. */
    Ending run(Call call);

    /** Returns the kind of entry point. A resident also sends the caller the log output of its call, and a server does not. */
    WayIn wayIn();

    /** The program's name, for messages. */
    String programName();

    /** A line as it may be logged, with its secrets masked. */
    String show(List<String> words);
}
