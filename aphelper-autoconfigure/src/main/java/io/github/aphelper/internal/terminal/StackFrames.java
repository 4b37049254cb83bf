package io.github.aphelper.internal.terminal;

import java.util.stream.Stream;

/**
 * The only place that reads stack frames or goes by another project's class names. The JDK and the logging libraries have no
 * public way to answer these questions, so {@code SystemStreamsTest} and {@code AttachIT} fail if an upgrade changes a name.
 */
public final class StackFrames {
    /** {@code getCallerClass} has to be called by the method whose caller is meant. */
    static final StackWalker CALLERS = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

    private StackFrames() {}

    /** Whether a class that writes to {@code System.out} is a console appender of Logback or Log4j. */
    static boolean isLogger(Class<?> writer) {
        return writer.getName().startsWith("ch.qos.logback.")
                || writer.getName().startsWith("org.apache.logging.log4j.");
    }

    /** Whether the current thread belongs to one of the JDK's thread pools. */
    static boolean isPoolWorker() {
        return CALLERS.walk(
                frames -> frames.anyMatch(frame -> frame.getMethodName().equals("runWorker")));
    }

    /** Whether a thread has called {@code System.exit}, and so will never return. */
    public static boolean isExiting(Thread thread) {
        return Stream.of(thread.getStackTrace())
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
    }
}
