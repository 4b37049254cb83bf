package io.github.aphelper.internal.entry.springshell;

import io.github.aphelper.internal.terminal.Platform;
import io.github.aphelper.internal.terminal.StandardStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.terminal.impl.AbstractWindowsTerminal;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * Provides the terminal on which prompts are drawn. Spring Shell's terminal writes to standard output. If that is
 * redirected, as in {@code app > out.txt}, this class creates a second terminal on standard error. What a command
 * writes to Spring Shell's terminal still goes to standard output.
 */
public final class PromptTerminal {
    /** JLine allows one system terminal per JVM, and closes it when the JVM exits. */
    private static @Nullable Terminal own;

    private PromptTerminal() {}

    public static Terminal of(ListableBeanFactory beans) {
        Terminal declared = beans.getBeanProvider(Terminal.class).getIfUnique();
        return declared == null || (isSpringShells(beans, "terminal") && isOutputRedirected())
                ? onStandardError()
                : declared;
    }

    static boolean isOutputRedirected() {
        return !Platform.current().isTerminal(StandardStream.OUT);
    }

    static boolean isSpringShells(ListableBeanFactory beans, String name) {
        return beans instanceof ConfigurableListableBeanFactory factory
                && factory.containsBeanDefinition(name)
                && String.valueOf(factory.getBeanDefinition(name).getFactoryBeanName())
                        .startsWith("org.springframework.shell.");
    }

    private static synchronized Terminal onStandardError() {
        if (own == null) {
            Platform platform = Platform.current();
            boolean anyTerminal = platform.isTerminal(StandardStream.ERR) || platform.isTerminal(StandardStream.OUT);
            try {
                own = TerminalBuilder.builder()
                        .system(true)
                        .dumb(true)
                        .type(type(platform))
                        .systemOutput(
                                anyTerminal
                                        ? TerminalBuilder.SystemOutput.SysErrOrSysOut
                                        : TerminalBuilder.SystemOutput.ForcedSysErr)
                        .encoding(platform.encoding(StandardStream.OUT))
                        .build();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return own;
    }

    /**
     * Returns the terminal type, or null to let JLine choose. On Windows, JLine would look up a {@code TERM} from ssh
     * or Git Bash with {@code infocmp}, which is missing there, although the console is the same as without the
     * variable.
     */
    private static @Nullable String type(Platform platform) {
        String term = System.getenv("TERM");
        return !Platform.isWindows() || term == null || term.equals(Terminal.TYPE_DUMB)
                ? null
                : platform.understandsEscapes(StandardStream.ERR) || platform.understandsEscapes(StandardStream.OUT)
                        ? AbstractWindowsTerminal.TYPE_WINDOWS_VTP
                        : AbstractWindowsTerminal.TYPE_WINDOWS;
    }

    /** Closes the terminal if it is the one that was made here. */
    public static synchronized void release() throws IOException {
        if (own != null) {
            Terminal closing = own;
            own = null;
            closing.close();
        }
    }
}
