package io.github.aphelper.internal.spring;

import io.github.aphelper.internal.host.Host;
import io.github.aphelper.internal.launch.Launch;
import io.github.aphelper.internal.run.Dispatch;
import io.github.aphelper.internal.settings.AphelperSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.CommandLineRunner;
import org.springframework.core.Ordered;

/** Runs the command line, the script or the shell. In a test it runs only arguments that the test gave. */
public final class DefinitionRunner implements CommandLineRunner, Ordered {
    private final Dispatch dispatch;
    private final @Nullable Launch launch;

    public DefinitionRunner(Dispatch dispatch, @Nullable Launch launch) {
        this.dispatch = dispatch;
        this.launch = launch;
    }

    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }

    @Override
    public void run(String... args) {
        List<String> words = launch == null ? List.of(args) : launch.words();
        if (dispatch.executor().settings().mode() == AphelperSettings.Mode.NONE) {
            return;
        } else if (launch != null && launch.ownsProcess()) {
            launch.finish(dispatch.start(words, Host.ofProcess()));
        } else if (!words.isEmpty()) {
            dispatch.withoutTerminal(words, Host.ofProcess());
        }
    }
}
