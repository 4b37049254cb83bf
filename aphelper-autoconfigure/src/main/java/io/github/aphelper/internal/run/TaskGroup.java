package io.github.aphelper.internal.run;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Holds unfinished work, so that a thread can block until all of it has ended. */
public final class TaskGroup {
    private final Set<Member> members = new HashSet<>();
    private @Nullable Runnable onClose;
    private boolean closed;

    /** A task, or an enclosed run. */
    sealed interface Member permits Task, Run {
        /** Leaves its groups, whether or not it has ended. */
        void giveUp();
    }

    /** Adds a member. Returns false, and adds nothing, if the group has closed. */
    synchronized boolean add(Member member) {
        if (!closed) {
            members.add(member);
        }
        return !closed;
    }

    void remove(Member member) {
        synchronized (this) {
            members.remove(member);
            if (members.isEmpty()) {
                notifyAll();
            }
        }
        closeIfDue();
    }

    synchronized List<Member> members() {
        return List.copyOf(members);
    }

    public List<Task> tasks() {
        return members().stream()
                .filter(Task.class::isInstance)
                .map(Task.class::cast)
                .toList();
    }

    synchronized boolean isEmpty() {
        return members.isEmpty();
    }

    /** Returns whether the group became empty in time. An interrupt does not end the wait, and stays set. */
    public boolean await(Duration most) {
        tasks().forEach(Task::dropIfLost);
        return awaitEmpty(most);
    }

    private synchronized boolean awaitEmpty(Duration most) {
        long start = System.nanoTime();
        long limit = TimeUnit.NANOSECONDS.convert(most);
        boolean interrupted = false;
        for (long left = limit; !members.isEmpty() && left > 0; left = limit - (System.nanoTime() - start)) {
            try {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } catch (InterruptedException forLater) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return members.isEmpty();
    }

    public void giveUp() {
        members().forEach(Member::giveUp);
    }

    /**
     * Closes the group as soon as it is empty. The action then runs once, on this thread or on the thread that removes
     * the last member.
     */
    void closeWhenEmpty(Runnable action) {
        synchronized (this) {
            onClose = action;
        }
        tasks().forEach(Task::dropIfLost);
        closeIfDue();
    }

    private void closeIfDue() {
        Runnable action;
        synchronized (this) {
            if (onClose == null || !members.isEmpty()) {
                return;
            }
            action = onClose;
            onClose = null;
            closed = true;
        }
        action.run();
    }
}
