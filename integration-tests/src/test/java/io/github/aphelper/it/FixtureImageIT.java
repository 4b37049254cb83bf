package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The image of {@code integration-tests/native}, which has a plain {@code main} and the features that the demo lacks. */
class FixtureImageIT extends ImageTest {
    static final Path JAR = Run.ROOT.resolve("integration-tests/native/target/shop.jar");

    @BeforeEach
    void install() throws IOException {
        install(JAR, "native.fixture", "");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "app --help; app --version",
                "app echo -- -Dx=1 -Xmx1g größe",
                "app convert --size extra-large --sku b2 --tag z --tag y; app convert --month 13",
                "app order tea --count 2; app order ' ' --count 10 --mail nobody",
                "app parcel --street Main",
                "app --aphelper-shell <&-",
                "app legacy --word x; app legacy --help",
                "printf 'items -o %s\\n' json jsonl yaml csv tsv table | app",
                "app items --fields name,shelf.place.hall -o csv --no-header; app items --query '[?price > `1`].name | sort(@)'",
                "app items --query '[?'",
                "printf '%s\\n' payment table later background listen closed | app",
                "app greet --customer ada --greeting '${user.home}'; app greet --profile german",
                "app greet -v 2>&1 | sed 's/.* : //' | grep -x greeting",
                "echo 'greeting: {a' >c.yaml; app --config c.yaml greet",
                "echo 'customer: ada' >c.yaml; echo 'customer = \"bo\"' >c.toml; echo customer=cy >c.properties; for file in c.*; do app --config $file greet; done",
                "printf '{\"customer\": \"dü\"}' | iconv -t UTF-32 >c.json; app --config c.json greet",
                "app --aphelper-complete echo ap; app --aphelper-check",
                "app ask --yes --pin 1",
                "app count"
            })
    void aLineGivesTheSameBytesAndCode(String script) {
        assertSame(script);
    }

    @Test
    void helpIsTranslated() {
        assertThat(assertSame("LANG=de_DE.UTF-8 app --help").out()).contains("Verkauft Dinge, auch größere.");
    }

    @Test
    void toolsValidateAndReturnRows() {
        assertThat(assertSameAnswers(
                        callTools(toolCall(1, "items", "{}"), toolCall(2, "order", "{\"item\":\"tea\",\"count\":10}"))))
                .anyMatch(answer -> answer.toString().contains("must be less than or equal to 9"))
                .anyMatch(answer ->
                        answer.at("/result/structuredContent").toString().contains("north"));
    }

    @Test
    void aTransactionCommitsRollsBackAndIsCancelled() throws Exception {
        Postgres database = Postgres.newDatabase();
        String app = "app --url '" + database.url() + "' ";
        assertThat(image(app + "count")).as("the schema comes first").isEqualTo(new Run(0, "0\n", ""));
        assertThat(image(app + "sell tea")).isEqualTo(new Run(0, "", ""));
        assertThat(assertSame(app + "sell rice tea").err()).contains("duplicate key");
        try (Server command = new Server(ofImage, "exec " + app + "sell salt --wait").waitFor("waiting")) {
            assertThat(command.terminate()).isEqualTo(143);
        }
        assertThat(assertSame(app + "sold -o csv").out().lines()).containsExactly("item,sold", "tea,2026-01-31");
    }

    @Test
    void aLockKeepsASecondRunOutAndASignalUnwindsTheFirst() throws Exception {
        try (Server first = new Server(ofImage, "exec app hold").waitFor("holding")) {
            assertThat(image("app hold").code()).isEqualTo(75);
            assertThat(first.terminate()).isEqualTo(143);
            assertThat(first.output()).contains("unwound");
        }
    }

    @Test
    void questionsAreAskedAndCtrlCEndsOne() {
        try (Tmux terminal = Tmux.running(ofImage, "app ask")) {
            terminal.waitForLast("PIN:")
                    .enter("4711")
                    .waitFor("Go on?")
                    .enter("y")
                    .waitFor("Name")
                    .enter("Ada")
                    .waitFor("Ada 4711");
            terminal.waitForLast("$")
                    .enter("clear; app ask")
                    .waitForLast("PIN:")
                    .press("C-c")
                    .waitForLast("$");
            terminal.enter("echo code $?").waitFor("code 130");
            terminal.enter("clear; PAGER='sed s/^/paged:/' app items").waitFor("paged:NAME");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "app undeclared record, Results$Hidden;, @RegisterReflectionForBinding",
        "app undeclared bean, Results$HiddenBean;, @RegisterReflectionForBinding",
        "app audited, shop.audit, other beans",
        "SHOP_AUDIT=true app greet, shop.audit, other beans",
        "app greet --profile strict, strict & !german, other beans"
    })
    void whatAnImageCannotDoIsRefusedInOneLine(String script, String subject, String reason) {
        Run run = image(script);
        assertThat(run).isEqualTo(new Run(1, "", run.err()));
        assertThat(run.err()).hasLineCount(1).contains(subject, reason);
    }
}
