package io.github.aphelper.it;

import java.nio.file.Path;

/** The residents that a test has started in its folder. */
final class Residents {
    private Residents() {}

    /** A lock file outlives its process, whose id may then be another process's, so the command line is checked. */
    static void kill(Path folder) {
        Run.bash(folder, "awk 1 .local/state/aphelper/resident-*.lock")
                .out()
                .lines()
                .flatMap(id -> ProcessHandle.of(Long.parseLong(id)).stream())
                .filter(process -> process.info().commandLine().orElse("").contains("--aphelper-resident"))
                .forEach(ProcessHandle::destroyForcibly);
    }
}
