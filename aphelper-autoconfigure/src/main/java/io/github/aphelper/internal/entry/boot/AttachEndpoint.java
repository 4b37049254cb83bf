package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.internal.command.execution.InvalidSettingException;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.entry.attach.AttachException;
import io.github.aphelper.internal.entry.attach.AttachServer;
import io.github.aphelper.internal.entry.attach.PrivateSocket;
import io.github.aphelper.internal.entry.launcher.StartConditions;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

/** {@code aphelper.attach.*}: which starts accept calls, and on which socket. */
final class AttachEndpoint {
    private AttachEndpoint() {}

    /**
     * A service's command does not, since it would keep the socket from the server. Nor does a test, unless the socket is
     * named.
     */
    static boolean isWanted(Launch launch, Environment environment) {
        return launch.purpose() != Launch.Purpose.ORDINARY
                && environment.getProperty("aphelper.attach.enabled", Boolean.class, false)
                && (!launch.isIsolated() || launch.isResident())
                && (launch.role().ownsProcess() || environment.containsProperty("aphelper.attach.socket"));
    }

    /** The name does not come from the definition, which neither a server nor a client may have read. */
    static PrivateSocket socket(Settings settings, @Nullable Class<?> main) {
        String configured = Settings.text(settings.properties().attach().socket());
        try {
            String name = settings.prog() != null
                    ? fileName(settings.prog())
                    : "app-" + StartConditions.checksum(String.valueOf(main));
            return configured == null
                    ? PrivateSocket.named(name, System::getenv)
                    : new PrivateSocket(Path.of(configured).toAbsolutePath());
        } catch (InvalidPathException malformed) {
            throw new InvalidSettingException("aphelper.attach.socket", malformed.getInput(), "correct the path");
        }
    }

    static String fileName(String prog) {
        return prog.replaceAll("^\\.|[^\\w.-]", "_");
    }

    /** An application does not fail for its socket's sake. */
    static void open(Launch launch, ConfigurableApplicationContext context, @Nullable Class<?> main) {
        Log log = LogFactory.getLog(AttachServer.LOGGER);
        PrivateSocket socket = socket(SettingsBinder.bind(context.getEnvironment()), main);
        boolean serves = launch.purpose() == Launch.Purpose.SERVING;
        try {
            AttachServer server = new AttachedLines(context).listenOn(socket);
            if (serves && launch.role().ownsProcess()) {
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
