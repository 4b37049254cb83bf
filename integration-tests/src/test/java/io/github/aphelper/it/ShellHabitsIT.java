package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Completion in the lines and shell settings that people really have. */
class ShellHabitsIT extends TerminalTest {
    private static final Map<String, String> SETTINGS = Map.of(
            "bash", "alias p='app pick'; eval \"$(complete -p app) p\"; set -u; IFS=x; shopt -s nocasematch",
            "zsh", "setopt ksh_arrays no_unset; alias p='app pick'",
            "fish", "alias p='app pick'");

    @ParameterizedTest
    @ValueSource(strings = {"bash", "zsh", "fish"})
    void completesAsTheProgramWillReadIt(String name) throws IOException {
        write("notes.txt", "");
        Map<String, String> cases = new LinkedHashMap<>();
        cases.put("app pi\t--mo\tfas\t", "app pick --mode fast ");
        cases.put("app 2>/dev/null pi\t", "app 2>/dev/null pick ");
        cases.put("app < in >> out pi\t", "app < in >> out pick ");
        if (!name.equals("bash")) {
            // bash takes the & for the start of another command, and never calls the script.
            cases.put("app 2>&1 pi\t", "app 2>&1 pick ");
        }
        cases.put("X=1 app pi\t", "X=1 app pick ");
        cases.put("app pi --mode fast" + "\u0002".repeat(12) + "\t", "app pick --mode fast");
        cases.put("app exec --q\t", "app exec --quiet ");
        cases.put("app exec ls --q\t", "app exec ls --q");
        cases.put("app pick --conf ~/no\t", "app pick --conf ~/notes.txt ");
        cases.put(
                "app pick --conf=~/no\t", "app pick --conf=" + (name.equals("fish") ? "~/no" : folder + "/notes.txt "));
        cases.put("app pick --conf ~/notes.txt --live c\t", "app pick --conf ~/notes.txt --live conf=true ");
        cases.put(
                "app pick --conf \"$HOME/notes.txt\" --live c\t",
                "app pick --conf \"$HOME/notes.txt\" --live conf=true ");
        cases.put("p --live d\t", "p --live dir/");
        cases.put("app pick --live t\t", "app pick --live two\\ words ");
        cases.put("app pick --live ns:\t", "app pick --live ns:one ");
        cases.put("app pick --live p\t", "app pick --live p");
        String script = bash("app --aphelper-completion " + name).out();
        try (SystemShell shell = new SystemShell(folder, name, script, SETTINGS.get(name) + "\nexport NOISE='pre\n'")) {
            SoftAssertions all = new SoftAssertions();
            for (Map.Entry<String, String> one : cases.entrySet()) {
                all.assertThat(shell.after(one.getKey()).replace("  ", " "))
                        .as(name)
                        .isEqualTo(one.getValue());
            }
            all.assertAll();
        }
    }

    @Test
    void bashCallsTheProgramThroughItsAlias() throws IOException {
        String script = bash("app --aphelper-completion bash; mv .bin/app .bin/elsewhere")
                .out();
        try (SystemShell shell = new SystemShell(folder, "bash", script, "alias app='elsewhere'")) {
            assertThat(shell.after("app pick --live d\t")).isEqualTo("app pick --live dir/");
        }
    }

    @Test
    void theProgramsOwnShellSpellsOutTheHomeAndGoesOnAfterASlash() throws IOException {
        write("notes.txt", "");
        try (Tmux terminal =
                Tmux.running(folder, "JAVA_OPTS=-Duser.home=$HOME app").waitForLast(PROMPT)) {
            terminal.type("pick --conf=~/no\t--live d\tx")
                    .waitForLast("pick --conf=" + folder + "/notes.txt --live dir/x");
            assertThat(terminal.screen()).doesNotContain("printed");
        }
    }

    @Test
    void theLauncherFollowsLinksWithoutReadlinkF() throws IOException {
        Run.program(folder, "readlink", "[ \"$1\" != -f ] && PATH=${PATH#*:} exec readlink \"$@\"");
        assertThat(bash("rm application.properties; ln -s '" + Run.ROOT.resolve("demo-app/bin/demo")
                        + "' one; ln -s one two; XDG_CACHE_HOME=/dev/null ./two hello world test"))
                .isEqualTo(new Run(0, "test\n", ""));
    }
}
