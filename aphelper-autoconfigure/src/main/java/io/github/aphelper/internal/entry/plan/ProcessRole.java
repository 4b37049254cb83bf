package io.github.aphelper.internal.entry.plan;

import java.util.List;

/** How a {@code SpringApplication} came to be started, which decides what the starter may do with the JVM. */
public enum ProcessRole {
    /** The application that {@code main} started. It runs commands, and the process ends with them. */
    MAIN,
    /** Like {@link #MAIN}, under Boot's devtools, which close the context and call {@code main} again. */
    RESTARTABLE,
    /**
     * Started by a test or by Spring's ahead-of-time processing. It runs the arguments that it is given, and returns.
     */
    TEST,
    /** A WAR in a container, or a second application in the JVM. The starter leaves it alone. */
    SECONDARY;

    private static final List<String> TEST_FRAMES = List.of(
            "org.junit.",
            "org.testng.",
            "io.cucumber.",
            "org.springframework.boot.test.",
            "org.springframework.test.",
            "org.springframework.context.aot.");

    private static volatile boolean anyStarted;
    private static volatile boolean claimed;

    /**
     * Reads the role from the current thread's stack, since Boot has no API that says who called it. BootInternalsIT checks this with
     * each supported Boot.
     *
     * @param ownRuns how many calls of {@code SpringApplication.run} on the stack belong to this start
     */
    public static ProcessRole detect(int ownRuns) {
        boolean fromMain = false;
        boolean test = false;
        boolean restarted = false;
        boolean deployed = false;
        int runs = 0;
        String previous = "";
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            String type = frame.getClassName();
            boolean isRun = type.equals("org.springframework.boot.SpringApplication")
                    && frame.getMethodName().equals("run");
            runs += isRun && !type.equals(previous) ? 1 : 0;
            previous = isRun ? type : "";
            fromMain |= frame.getMethodName().equals("main");
            restarted |= type.equals("org.springframework.boot.devtools.restart.RestartLauncher");
            deployed |= type.endsWith(".SpringBootServletInitializer");
            for (String prefix : TEST_FRAMES) {
                test |= type.startsWith(prefix);
            }
        }
        if (deployed || runs > ownRuns) {
            return SECONDARY;
        } else if (test || restarted) {
            return test ? TEST : RESTARTABLE;
        }
        boolean first = !anyStarted;
        anyStarted = true;
        // Main may first start an application that has no commands, such as a parent context.
        return first || (fromMain && !claimed) ? MAIN : SECONDARY;
    }

    public boolean ownsProcess() {
        return this == MAIN || this == RESTARTABLE;
    }

    /** Makes every later application in this JVM a secondary one. */
    public void claimProcess() {
        if (ownsProcess()) {
            claim();
        }
    }

    private static void claim() {
        claimed = true;
    }
}
