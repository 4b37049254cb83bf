package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A test's servers end with its JVM, even when that is killed. */
class ReaperIT extends ApplicationTest {
    /** Plays a test that starts two servers, which both leave its process tree, and then hangs. */
    static final class HangingTest {
        public static void main(String[] args) throws InterruptedException {
            String terminal = new Tmux(Path.of("").toAbsolutePath(), "sleep 600").variable("#{pid}");
            System.out.println(
                    "started " + terminal + " " + Postgres.newDatabase().url() + " both");
            Thread.sleep(600_000);
        }
    }

    @Test
    void tmuxAndPostgresEndAfterAKill() throws IOException {
        Run.needs("tmux");
        Postgres.newDatabase();
        String start = "exec '" + Run.JAVA + "' -cp '" + String.join(File.pathSeparator, ALL) + "' '"
                + HangingTest.class.getName() + "'";
        try (Server test = new Server(folder, "echo $$ >pid; " + start).waitFor(" both")) {
            String[] words = test.output().replaceFirst("(?s).*started ", "").split(" ");
            int port = URI.create(words[1].substring("jdbc:".length())).getPort();
            String tmuxIsUp = "ps -o stat= -p " + words[0] + " | grep -qv Z";
            assertThat(Server.listens(port)).isTrue();
            assertThat(bash(tmuxIsUp).code()).isZero();

            bash("kill -KILL $(cat pid)");

            Tmux.eventually(() -> assertThat(Server.listens(port)).isFalse());
            Tmux.eventually(() -> assertThat(bash(tmuxIsUp).code()).isOne());
        }
    }
}
