package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** With Spring's generated code on a JVM, a command has the beans that it would have without that code. */
class SpringAotIT extends ProcessTest {
    @BeforeEach
    void install() throws IOException {
        Run.program(
                folder,
                "app",
                "exec '" + Run.JAVA
                        + "' -XX:TieredStopAtLevel=1 -Xlog:class+load:file=classes -Dspring.aot.enabled=true -jar '"
                        + FixtureImageIT.JAR + "' \"$@\"");
    }

    @Test
    void theGeneratedCodeRunsScopedBeansAndMigratesBeforeTheFirstUse() {
        String start = "app --aphelper-shell --profile german --url '"
                + Postgres.newDatabase().url() + "'";
        assertThat(bash("printf '%s\\n' 'greet --customer ada' count listen | " + start))
                .isEqualTo(new Run(0, "hallo ada\n0\norders false\n", ""));
        assertThat(folder.resolve("classes")).content().contains("ShopApplication__ApplicationContextInitializer");
    }

    @Test
    void aPropertyAndAProfileStillChooseBeans() {
        assertThat(bash("app audited")).isEqualTo(new Run(0, "[{\"reason\":\"property\"}]\n", ""));
        assertThat(bash("app audited --profile strict").out()).contains("\"profile\"");
    }
}
