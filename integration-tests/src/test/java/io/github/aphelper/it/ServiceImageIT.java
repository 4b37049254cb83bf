package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The image of {@code integration-tests/native} that was built with {@code -Dfixture.mode=service}. */
class ServiceImageIT extends ImageTest {
    @BeforeEach
    void install() throws IOException {
        install(FixtureImageIT.JAR, "native.service", "APHELPER_MODE=service");
    }

    @Test
    void theRuntimeTakesItsOptionsBeforeTheCommand() {
        assertThat(image("app -Xmx128m -Dshop.greeting=hi greet")).isEqualTo(new Run(0, "hi guest\n", ""));
    }

    @Test
    void anArgumentThatTheRuntimeTookIsReported() {
        Run run = image("app echo -- -Dtoken=hunter2");
        assertThat(run).isEqualTo(new Run(1, "", run.err()));
        assertThat(run.err())
                .hasLineCount(1)
                .contains("-Dtoken", "took the argument")
                .doesNotContain("hunter2");
    }

    @Test
    @SuppressWarnings("try")
    void aCommandRunsBesideTheServerAndInsideIt() throws IOException {
        String settings =
                "export APHELPER_ATTACH_ENABLED=true SPRING_MAIN_KEEPALIVE=true SHOP_GREETING=served SPRING_DATASOURCE_URL='"
                        + Postgres.newDatabase().url() + "'; ";
        try (Server server = new Server(ofImage, settings + "exec app").waitFor("Accepting commands")) {
            assertThat(image(settings + "app sell tea")).isEqualTo(new Run(0, "", ""));
            assertThat(image("app --aphelper-attach greet; app --aphelper-attach count"))
                    .isEqualTo(new Run(0, "served guest\n1\n", ""));
        }
    }
}
