package io.github.aphelper.it;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What every test of a process has: a folder to work in. */
abstract class ProcessTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needsBash() {
        Run.needs("bash");
    }

    Run bash(String script) {
        return Run.bash(folder, script);
    }
}
