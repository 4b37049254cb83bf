package io.github.aphelper.internal.command.execution;

import io.github.aphelper.internal.terminal.Caller;
import java.io.IOException;

/** Lets one run at a time into a command that has {@code lock: true}. */
public interface CommandLocks {
    /** {@code EX_TEMPFAIL} of sysexits.h: trying again later may work. */
    int BUSY = 75;

    /** Takes the lock with this name, such as {@code accounts db dump}, without waiting. */
    Held acquire(String name, Caller caller) throws Busy, IOException;

    /** A lock that this run holds. */
    interface Held extends AutoCloseable {
        @Override
        void close();
    }

    /** Another run holds the lock. The message says which. */
    final class Busy extends Exception {
        public Busy(String message) {
            super(message, null, false, false);
        }
    }
}
