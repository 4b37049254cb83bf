package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.command.execution.LineExecutor;
import java.util.List;
import org.springframework.boot.CommandLineRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;

/** Runs the command line, the script or the shell. In a test it runs only arguments that the test gave. */
public final class DefinitionRunner implements CommandLineRunner, Ordered {
    private final ConfigurableApplicationContext context;

    public DefinitionRunner(ConfigurableApplicationContext context) {
        this.context = context;
    }

    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }

    @Override
    public void run(String... args) {
        LineExecutor executor = context.getBean(LineExecutor.class);
        Launch launch = context.getBeanProvider(Launch.class).getIfAvailable();
        List<String> words = launch == null ? List.of(args) : launch.words();
        if (executor.settings().mode() == AphelperProperties.Mode.NONE) {
            return;
        } else if (launch != null && launch.ownsProcess()) {
            launch.finish(ModeDispatcher.run(executor, words, ProcessCaller.create(), context));
        } else if (!words.isEmpty()) {
            ModeDispatcher.runWithoutShell(executor, words, ProcessCaller.create());
        }
    }
}
