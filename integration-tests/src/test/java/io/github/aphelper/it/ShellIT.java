package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The interactive shell in a real terminal. */
class ShellIT extends ProcessTest {
    private static final String PROMPT = "tool>";

    @Test
    void aLineGivesWhatTheSameArgumentsGiveOneShot() {
        try (Tmux terminal = Tmux.running(folder, "demo 2>&1")) {
            terminal.waitForLast("demo>").enter("hello world test").waitForLast("\ntest\ndemo>");
            terminal.enter("hello world test --foo1")
                    .waitFor("usage: demo hello world test", "error: --foo1 needs both --bar1 and --bar2", "tip: see");
            terminal.enter("clear").enter("help hello world").waitFor("usage: demo hello world [-h]");
            assertThat(terminal.screen()).doesNotContain("--foo1");
            terminal.enter("exit 3").waitForLast("$").enter("echo code $?").waitFor("code 3");
        }
    }

    @Test
    void splitsOnceKeepsNoStateAndWritesOnlyResultsToStdout() {
        try (Tmux terminal = Tmux.running(folder, "tool >out")) {
            for (String line : List.of(
                    "echo --name \"a\\\"b\"",
                    "echo",
                    "echo --name C:\\data\\a.txt!!",
                    "crash",
                    "legacy --word 'x y'")) {
                terminal.waitForLast(PROMPT).enter(line).waitFor(line + "\n");
            }
            terminal.waitForLast(PROMPT)
                    .enter("echo --name 'one")
                    .waitForLast("\n>")
                    .enter("two' \\")
                    .waitForLast("\\\n>")
                    .enter("--debug");
            terminal.waitForLast(PROMPT).press("C-d").waitForLast("$").waitFor("tool crash: error: it broke");
            assertThat(folder.resolve("out"))
                    .hasContent("<a\"b>\n<nobody>\n<C:\\data\\a.txt!!>\nlegacy x y\n<one\ntwo> debug\n");
        }
    }

    @Test
    void completesAndHighlights() throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("my dir")).resolve("a.csv"));
        try (Tmux terminal = Tmux.running(folder, "demo")) {
            terminal.waitForLast("demo>")
                    .type("hello wo\t")
                    .waitForLast("demo> hello world")
                    .type("\t--foo1 --f\t")
                    .waitFor("needs exactly one bar (XOR)");
            assertThat(terminal.screen()).doesNotContain("needs both bars");
            terminal.press("C-c")
                    .waitForLast("demo>")
                    .type("files la\tmy\t -e \t")
                    .waitForLast("demo> files largest my\\ dir/ -e csv");
            terminal.press("C-c").waitForLast("demo>").type("files nope ").waitForLast("nope");
            assertThat(terminal.coloredScreen()).contains("\033[38;5;32mfiles", "\033[38;5;160mnope");
        }
    }

    @Test
    void ctrlCStopsOnlyTheRunningCommand() {
        try (Tmux terminal = Tmux.running(folder, "tool")) {
            terminal.waitForLast(PROMPT)
                    .enter("sleep")
                    .waitForLast("sleeping")
                    .press("C-c")
                    .waitForLast(PROMPT);
            terminal.enter("cat")
                    .waitForLast("reading")
                    .enter("typed")
                    .waitForLast("typed\ntyped")
                    .press("C-c")
                    .waitForLast(PROMPT);
            terminal.enter("cat").waitForLast("reading").press("C-d").waitForLast(PROMPT);
            terminal.enter("yes").waitFor("y\ny\n").press("C-c").waitForLast(PROMPT);
            terminal.enter("spin")
                    .waitForLast("spinning")
                    .press("C-c")
                    .waitFor("press Ctrl-C again")
                    .press("C-c")
                    .waitForLast(PROMPT);
            terminal.enter("echo --name alive").waitFor("<alive>");
        }
    }

    /** JLine's shutdown hook puts the terminal in line mode. By chance, a read may begin just then, and it blocks. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sigtermLeavesQuietlyAndRestoresTheTerminal(boolean readBlocks) {
        try (Tmux terminal = Tmux.running(
                folder, "stty -g >before; TELL=1 tool; echo code $?; stty -g >after; echo done; sleep 60")) {
            terminal.waitForLast(PROMPT);
            if (readBlocks) {
                assertThat(bash("sleep 0.3; stty icanon <" + terminal.variable("#{pane_tty}") + " && sleep 0.3"))
                        .isEqualTo(new Run(0, "", ""));
            }
            ProcessHandle.of(Long.parseLong(terminal.variable("#{pane_pid}")))
                    .orElseThrow()
                    .children()
                    .forEach(ProcessHandle::destroy);
            terminal.waitForLast("\ndestroyed\ncode 143\ndone");
            assertThat(terminal.screen()).doesNotContain("Exception", "error");
            assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
            assertThat(terminal.variable("#{keypad_cursor_flag}")).isEqualTo("0");
        }
    }

    @Test
    void twoShellsShareOneHistoryWithoutSecrets() {
        try (Tmux first = Tmux.running(folder, "tool");
                Tmux second = Tmux.running(folder, "tool")) {
            first.waitForLast(PROMPT).enter("echo --name first").waitFor("<first>");
            second.waitForLast(PROMPT)
                    .enter("login --user u --password hunter2")
                    .waitFor("u has 7");
            first.enter("help login")
                    .waitFor("usage: tool login")
                    .enter("login")
                    .waitForLast("user:")
                    .enter("ada")
                    .waitForLast("Password:")
                    .enter("sesame")
                    .waitFor("ada has 6");
            assertThat(first.screen()).doesNotContain("sesame");
            assertThat(folder.resolve(".local/state/tool/history"))
                    .hasContent(
                            "#aphelper history 1\necho --name first\nlogin --user u --password ***\nhelp login\nlogin\n");
        }
        try (Tmux third = Tmux.running(folder, "tool")) {
            third.waitForLast(PROMPT)
                    .type("ec")
                    .waitForLast("tool> echo --name first")
                    .press("Right")
                    .press("Enter")
                    .waitForLast("<first>\n" + PROMPT);
            third.press("C-r")
                    .type("--user")
                    .waitFor("login --user u")
                    .press("C-c")
                    .waitForLast(PROMPT)
                    .enter("history")
                    .waitFor("2  login --user u --password ***");
        }
    }

    @Test
    void anUnwritableHistoryCostsOneWarningAndAPromptProviderIsUsed() {
        try (Tmux terminal = Tmux.running(folder, "XDG_STATE_HOME=/dev/null/x OWN_PROMPT=true tool")) {
            terminal.waitForLast("100% mine>")
                    .enter("echo")
                    .waitFor("<nobody>")
                    .enter("leg\t--w\tx")
                    .waitFor("\nlegacy x");
            assertThat(terminal.screen()).containsOnlyOnce("warning: history is not saved");
        }
    }

    @Test
    void aOneShotRunAsksWithoutEchoEvenIfItsOutputIsPiped() {
        for (String command : List.of("tool login", "tool login | cat")) {
            try (Tmux terminal = Tmux.running(folder, command)) {
                terminal.waitForLast("user:")
                        .enter("ada")
                        .waitForLast("Password:")
                        .enter("sesame")
                        .waitFor("ada has 6")
                        .waitForLast("$");
                assertThat(terminal.enter("echo $((40 + 2))")
                                .waitFor("(40 + 2)", "42")
                                .screen())
                        .doesNotContain("sesame");
            }
        }
        assertThat(bash("tool login").err()).endsWith("the following arguments are required: --user, --password\n");
    }

    @Test
    void aTerminalGetsItsWidthATableAndProgress() {
        try (Tmux terminal = Tmux.running(
                folder, "demo hello world test --foo1; truncate -s 1T big; demo files largest; demo files sum big")) {
            terminal.waitFor("[--foo6] [--bar1]\n", "BYTES  PATH\n1099511627776  big", "]   0% big");
        }
    }

    @Test
    void worksWithoutATerminalWhenAskedTo() {
        Run run = bash("printf 'crash\\necho --name größe\\n' | tool --aphelper.mode=shell");
        assertThat(run.code()).isZero();
        assertThat(run.out()).isEqualTo("<größe>\n");
        assertThat(run.err()).contains("tool> ", "it broke").doesNotContain("\033", "WARN");
        try (Tmux terminal = Tmux.running(folder, "TERM=dumb tool")) {
            terminal.waitForLast(PROMPT).enter("echo").waitForLast("<nobody>\n" + PROMPT);
        }
    }

    @Test
    void theHeapStaysFlatOverAHundredThousandCommands() {
        Run run = bash("""
                lines() { seq $1 $2 | sed 's/.*0$/nope &/; t; s/^/echo --name /'; echo heap; }
                { lines 1 10000; lines 10001 100000; } | JAVA_OPTS=-XX:+UseSerialGC tool --aphelper.mode=shell 2>/dev/null | grep '^heap'
                """);
        List<Long> used = run.out()
                .lines()
                .map(line -> Long.valueOf(line.substring("heap ".length())))
                .toList();
        System.out.println("Heap in bytes after 10,000 and 100,000 commands: " + used);
        assertThat(used).hasSize(2);
        assertThat(used.get(1) - used.get(0)).isLessThan(1024 * 1024);
    }
}
