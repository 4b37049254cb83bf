package io.github.aphelper.internal.settings;

/** Each property of the starter. A test keeps these in step with the configuration metadata and the docs. */
public enum Property {
    DEFINITION("definition"),
    PROG("prog"),
    MODE("mode"),
    BOOT_ARGUMENTS("boot-arguments"),
    OUTPUT("output"),
    STACK_TRACE("stack-trace"),
    EARLY_ANSWERS("early-answers"),
    TOOLS("tools"),
    COLOR("help.color"),
    HEADING_CASE("help.heading-case"),
    STYLES("help.styles"),
    HIGHLIGHTS("help.highlights"),
    HISTORY_FILE("shell.history-file"),
    HISTORY_SIZE("shell.history-size"),
    SPRING_SHELL_BEANS("shell.spring-shell-beans");

    private final String key;

    Property(String name) {
        this.key = "aphelper." + name;
    }

    public String key() {
        return key;
    }
}
