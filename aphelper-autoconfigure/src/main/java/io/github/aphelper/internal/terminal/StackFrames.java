package io.github.aphelper.internal.terminal;

import java.io.FileInputStream;
import java.util.List;
import java.util.stream.Stream;

/**
 * Answers questions about threads and loggers from their stack frames, since the JDK and the logging libraries have no
 * public API for them. {@code SystemStreamsTest}, {@code AttachIT} and {@code StackFramesTest} fail if an upgrade
 * changes a name.
 */
public final class StackFrames {
    /** The walker is public because a method must call {@code getCallerClass} itself to learn its own caller. */
    public static final StackWalker CALLERS = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    private StackFrames() {}

    /** Whether a class that writes to {@code System.out} is a console appender of Logback or Log4j. */
    public static boolean isLogger(Class<?> writer) {
        return writer.getName().startsWith("ch.qos.logback.")
                || writer.getName().startsWith("org.apache.logging.log4j.");
    }

    /** Whether the current thread belongs to one of the JDK's thread pools. */
    public static boolean isPoolWorker() {
        return CALLERS.walk(
                frames -> frames.anyMatch(frame -> frame.getMethodName().equals("runWorker")));
    }

    /** Whether a thread is blocked in a read that ignores interrupts, such as {@code Console.readPassword}. */
    public static boolean isReading(Thread thread) {
        StackTraceElement[] stack = thread.getStackTrace();
        return stack.length > 0 && stack[0].getClassName().equals(FileInputStream.class.getName());
    }

    /** Whether a thread waits for the answer to a question on the terminal, in a read that ignores interrupts. */
    public static boolean isAsking(Thread thread) {
        List<String> askers =
                List.of(ProcessTerminal.class.getName(), "java.io.Console", "jdk.internal.io.", "org.jline.");
        return isReading(thread)
                && Stream.of(thread.getStackTrace())
                        .anyMatch(frame -> askers.stream().anyMatch(frame.getClassName()::startsWith));
    }

    /** Whether a method of this class is on the current thread's stack. */
    public static boolean isCalledBy(Class<?> type) {
        return CALLERS.walk(frames -> frames.anyMatch(frame -> frame.getDeclaringClass() == type));
    }

    /** Whether a thread has called {@code System.exit}, and so will never return. */
    public static boolean isExiting(Thread thread) {
        return Stream.of(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
    }
}
