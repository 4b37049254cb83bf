package io.github.aphelper.internal.command.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.Prompter;
import java.time.DayOfWeek;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class PrompterTest {
    public static class Commands {
        public String order(String user, Prompter prompter) {
            return List.of(
                            user,
                            prompter.ask("Region", "eu"),
                            prompter.askSecret("Key"),
                            prompter.select("Day?", List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)),
                            prompter.confirm("Go \u001b[2J?", true))
                    .toString();
        }
    }

    private final ApplicationContextRunner app =
            App.of("meta: {function: order}\nargs: {user: {long: --user, prompt: true}}", Commands.class);

    @Test
    void aTesterGivesTheAnswers() {
        App.test(
                app,
                tester -> assertThat(tester.withAnswers("ada", "", "k", "3", "FRIDAY", "maybe", "N")
                                .run())
                        .isEqualTo(new CliTester.Result(0, "[ada, eu, k, FRIDAY, false]\n", """
                        user: ada
                        Region [eu]:\s
                        Key:\s
                          1) MONDAY
                          2) FRIDAY
                        Day? [1-2]: 3
                        Answer with a number from 1 to 2.
                        Day? [1-2]: FRIDAY
                        Go \\x1b[2J? [Y/n] maybe
                        Answer y or n.
                        Go \\x1b[2J? [Y/n] N
                        """)));
    }

    @Test
    void neitherAPipeNorTheEndOfInputTakesTheDefault() {
        App.test(app, tester -> {
            assertThat(App.usageError(tester.withStdin("\n\n\n\n"), "--user a"))
                    .isEqualTo("cannot ask 'Region' without a terminal");
            assertThat(tester.withAnswers().run("--user", "a").err())
                    .endsWith("error: no answer was given to 'Region'\n");
        });
    }

    @Test
    void aMaskIsNeverASecretsValue() {
        App.test(
                App.of("meta: {function: order}\nargs: {user: {secret: true}}", Commands.class),
                tester -> assertThat(App.usageError(tester, "***"))
                        .endsWith("*** stands for a secret, and there is no terminal to ask for it"));
    }
}
