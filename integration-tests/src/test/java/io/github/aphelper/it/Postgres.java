package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** An empty database on a PostgreSQL server that the tests start on loopback, once for each test JVM. */
record Postgres(String url) {
    private static final AtomicInteger DATABASES = new AtomicInteger();
    private static int port;

    /** Skips the test if PostgreSQL is not installed, unless REQUIRE_TEST_TOOLS is set. */
    static synchronized Postgres newDatabase() {
        if (port == 0) {
            Path programs = programs();
            if (programs == null) {
                Run.needs("initdb");
            }
            port = start(programs == null ? "" : programs + "/");
        }
        String name = "test" + DATABASES.incrementAndGet();
        named("postgres").execute("create database " + name);
        return named(name);
    }

    void execute(String sql) {
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** The first column of each row, as text. */
    List<String> query(String sql) {
        try (Connection connection = DriverManager.getConnection(url);
                ResultSet rows = connection.createStatement().executeQuery(sql)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static Postgres named(String database) {
        return new Postgres("jdbc:postgresql://127.0.0.1:" + port + "/" + database + "?user=postgres");
    }

    /** Debian keeps the server's programs off the PATH. */
    private static Path programs() {
        return Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                .flatMap(Stream::of)
                .map(version -> version.toPath().resolve("bin"))
                .filter(bin -> Files.isExecutable(bin.resolve("initdb")))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    private static int start(String programs) {
        try {
            int free;
            try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                free = probe.getLocalPort();
            }
            Path folder = Files.createTempDirectory("aphelper-postgres");
            // The server refuses to run as root.
            String asUser = """
                    as_user() { if [ "$(id -u)" = 0 ]; then setpriv --reuid=postgres --regid=postgres --clear-groups "$@"; else "$@"; fi; }
                    """;
            Run started = Run.bash(folder, asUser + """
                    set -e
                    chmod 755 . && mkdir data
                    [ "$(id -u)" != 0 ] || chown postgres data
                    as_user %1$sinitdb -D data -U postgres -A trust -E UTF8 --no-sync
                    as_user %1$spg_ctl -D data -l data/log -w start \\
                      -o "-p %2$d -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off"
                    """.formatted(programs, free));
            assertThat(started.code()).as(started.toString()).isZero();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                Run.bash(folder, asUser + "as_user " + programs + "pg_ctl -D data -m immediate stop");
                FileSystemUtils.deleteRecursively(folder.toFile());
            }));
            return free;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
