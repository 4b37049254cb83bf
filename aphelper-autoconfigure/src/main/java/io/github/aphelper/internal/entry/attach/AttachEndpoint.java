package io.github.aphelper.internal.entry.attach;

import io.github.aphelper.internal.command.execution.InvalidSettingException;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.entry.Checksum;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;

/** Names and opens the socket of {@code aphelper.attach.*}. */
public final class AttachEndpoint {
    private AttachEndpoint() {}

    /** The name does not come from the definition, which neither a server nor a client may have read. */
    public static PrivateSocket socket(Settings settings, @Nullable Class<?> main) {
        String configured = Settings.text(settings.properties().attach().socket());
        try {
            String name =
                    settings.prog() != null ? fileName(settings.prog()) : "app-" + Checksum.of(String.valueOf(main));
            return configured == null
                    ? PrivateSocket.named(name, System::getenv)
                    : new PrivateSocket(Path.of(configured).toAbsolutePath());
        } catch (InvalidPathException malformed) {
            throw new InvalidSettingException("aphelper.attach.socket", malformed.getInput(), "correct the path");
        }
    }

    public static String fileName(String prog) {
        return prog.replaceAll("^\\.|[^\\w.-]", "_");
    }

    /** Logs a failure and returns, so that a bad socket does not stop the application. */
    public static void open(
            LaunchPlan plan, ConfigurableApplicationContext context, Settings settings, @Nullable Class<?> main) {
        Log log = LogFactory.getLog(AttachServer.LOGGER);
        PrivateSocket socket = socket(settings, main);
        boolean serves = plan.purpose() == LaunchPlan.Purpose.SERVING;
        try {
            AttachServer server = new AttachedLines(context).listenOn(socket);
            if (serves && plan.role().ownsProcess()) {
                server.keepProcessAlive();
            }
            if (serves) {
                log.info("Accepting commands on " + socket.path());
            }
        } catch (AttachException failure) {
            // A program that is started several times at once finds its own socket taken.
            if (serves || !socket.isLive()) {
                log.error("No commands can attach: " + failure.getMessage());
            }
        }
    }
}
