package io.github.aphelper.internal.terminal;

/** Makes threads that do not keep the JVM from ending. */
public final class DaemonThreads {
    private DaemonThreads() {}

    public static Thread create(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        return thread;
    }

    public static Thread start(String name, Runnable work) {
        Thread thread = create(name, work);
        thread.start();
        return thread;
    }
}
