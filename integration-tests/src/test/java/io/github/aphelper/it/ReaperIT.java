package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A test's servers end with its JVM, even when that is killed. */
class ReaperIT extends ApplicationTest {
    /** Plays a test that starts three servers and then hangs. tmux and PostgreSQL leave its process tree. */
    static final class HangingTest {
        public static void main(String[] args) throws Exception {
            Path folder = Path.of("").toAbsolutePath();
            new Server(folder, BrokersIT.REDIS + args[0]).waitFor("Ready to accept");
            Files.writeString(folder.resolve("tmux"), new Tmux(folder, "sleep 600").variable("#{pid}"));
            Files.writeString(
                    folder.resolve("postgres"),
                    Postgres.newDatabase().query("show port").get(0));
            System.out.println("started");
            Thread.sleep(600_000);
        }
    }

    @Test
    @SuppressWarnings("try")
    void theServersEndAfterAKill() throws IOException {
        Run.needs("tmux");
        Run.needs("redis-server");
        Postgres.newDatabase();
        int redis = Server.freePort();
        String start = "echo $$ >pid; exec '%s' -cp '%s' '%s' %d"
                .formatted(Run.JAVA, String.join(File.pathSeparator, ALL), HangingTest.class.getName(), redis);
        try (Server test = new Server(folder, start).waitFor("started")) {
            int postgres = Integer.parseInt(Files.readString(folder.resolve("postgres")));
            Supplier<List<Boolean>> running = () -> List.of(
                    Server.listens(redis),
                    Server.listens(postgres),
                    bash("ps -o stat= -p $(cat tmux) | grep -qv Z").code() == 0);
            assertThat(running.get()).containsOnly(true);

            bash("kill -KILL $(cat pid)");

            Tmux.eventually(() -> assertThat(running.get()).containsOnly(false));
        }
    }
}
