package io.github.aphelper.internal.entry.attach;

import io.github.aphelper.internal.command.execution.HiddenFlag;
import io.github.aphelper.internal.command.execution.InvalidSettingException;
import io.github.aphelper.internal.command.execution.LineExecutor;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.text.Checksum;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.entry.UnixFeatures;
import io.github.aphelper.internal.entry.plan.LaunchPlan;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;

/** Names and opens the socket of {@code aphelper.attach.*}. */
public final class AttachEndpoint {
    private AttachEndpoint() {}

    /**
     * Names the socket after the settings or the main class. The definition is not used, because neither side may have
     * read it yet.
     */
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

    /** Opens the socket. A failure is only logged, so that a bad socket does not stop the application. */
    public static void open(
            LaunchPlan plan, ConfigurableApplicationContext context, Settings settings, @Nullable Class<?> main) {

        String obstacle = UnixFeatures.obstacle(HiddenFlag.ATTACH);
        if (obstacle != null) {
            AttachServer.LOG.warn("No commands can attach. " + HiddenFlag.ATTACH.flag() + ": " + obstacle);
            return;
        }
        PrivateSocket socket = socket(settings, main);
        boolean serves = plan.purpose() == LaunchPlan.Purpose.SERVING;
        ObjectProvider<LineExecutor> executor = context.getBeanProvider(LineExecutor.class);
        AttachedLines lines = new AttachedLines(context, executor::getObject);
        AttachServer server = new AttachServer(lines);
        try {
            server.listen(socket);
            if (serves) {
                announce(socket, executor);
            }
        } catch (AttachException failure) {
            if (failure.kind() != AttachException.Kind.TAKEN) {
                AttachServer.LOG.error("No commands can attach: " + failure.getMessage());
                return;
            } else if (!serves) {
                // Another run of this program has the socket. That is normal for a program that is not a server.
                return;
            }
            AttachServer.LOG.warn("No commands can attach until the socket is free: " + failure.getMessage());
            server.listenWhenFree(socket, () -> announce(socket, executor));
        }
        lines.closeWithContext(server);
        if (serves && plan.role().ownsProcess()) {
            server.keepProcessAlive();
        }
    }

    /** Loads the definition, which a server has not needed so far, and logs whether attached commands will work. */
    private static void announce(PrivateSocket socket, ObjectProvider<LineExecutor> executor) {
        try {
            executor.getObject();
            AttachServer.LOG.info("Accepting commands on " + socket.path());
        } catch (RuntimeException broken) {
            AttachServer.LOG.error("Every command on " + socket.path() + " will fail:\n"
                    + ControlCharacters.escape(String.valueOf(
                            NestedExceptionUtils.getMostSpecificCause(broken).getMessage())));
        }
    }
}
