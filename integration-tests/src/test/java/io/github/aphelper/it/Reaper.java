package io.github.aphelper.it;

import java.io.IOException;
import java.util.UUID;

/**
 * Ends every process that the tests have started when the tests' JVM ends, even if that JVM is killed. Each process inherits a variable
 * that marks it. A shell waits for the end of a pipe that only this JVM holds, and then kills the marked processes.
 */
final class Reaper {
    static final String VARIABLE = "TESTS_JVM";
    static final String MARK = UUID.randomUUID().toString();

    private static final String SCRIPT = """
            trap '' INT TERM HUP
            read -r never
            marked() {
              if [ -d /proc/self ]; then
                grep -lsa "$1" /proc/[0-9]*/environ | cut -d/ -f3
              else
                ps axeww -o pid,command | grep "$1" | grep -v 'grep\\|reaper' | awk '{print $1}'
              fi
            }
            for round in 1 2 3; do kill -KILL $(marked "$1"); sleep 1; done
            """;

    /** If this object were collected, its pipe would close. */
    private static Process shell;

    private Reaper() {}

    /** Marks the process that the builder will start. */
    static synchronized void watch(ProcessBuilder builder) throws IOException {
        if (shell == null) {
            // In a session of its own, the shell also outlives a signal to the build's whole process group.
            String start = "command -v setsid >/dev/null && exec setsid \"$@\"; exec \"$@\"";
            shell = new ProcessBuilder("sh", "-c", start, "sh", "sh", "-c", SCRIPT, "reaper", VARIABLE + "=" + MARK)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        }
        builder.environment().put(VARIABLE, MARK);
    }
}
