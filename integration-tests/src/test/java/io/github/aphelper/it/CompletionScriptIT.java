package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Presses Tab in real shells. A stand-in for the program records the words that the finished line gives it. */
class CompletionScriptIT extends ProcessTest {
    /** What is typed, and the words that must come of it. */
    private static final Map<String, String> CASES = new LinkedHashMap<>();

    static {
        CASES.put("gr\tsu\t--q\t", "group|sub|--quiet");
        CASES.put("-q group sub --js --j\t", "-q|group|sub|--js|--judge");
        CASES.put("group sub -qt a\t", "group|sub|-qt|a $(touch pwned)");
        // After a backtick, even an escaped one, bash calls no completion at all.
        CASES.put("group sub --tag=c\t--ta\tb\t", "group|sub|--tag=c it's \"q\" \\ *!|--tag|b `touch pwned`");
        CASES.put("group sub -t d\t", "group|sub|-t|d:e");
        CASES.put("group sub -t 'a\t", "group|sub|-t|a $(touch pwned)");
        CASES.put("group sub one my\tin\t", "group|sub|one|my dir/in $(touch pwned).txt");
        CASES.put("group sub $PWD/unu\t", "group|sub|HERE/unusual");
        CASES.put("group sub < unu\t", "group|sub");
        CASES.put("x\t--in=my\tde\tend", "x $(touch pwned)|--in=my dir/deep/end");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bash", "zsh", "fish"})
    void completesWithoutAJvmAndKeepsTextAsText(String shell) throws IOException {
        Run.needs(shell);
        Files.createDirectories(folder.resolve("my dir/deep"));
        Files.createFile(folder.resolve("my dir/in $(touch pwned).txt"));
        Files.createFile(folder.resolve("my dir/decoy"));
        Files.createFile(folder.resolve("unusual"));
        assertThat(bash("tool --aphelper.definition='" + Run.AWKWARD + "' --aphelper-completion " + shell + " >script")
                        .err())
                .isEmpty();
        Run.program(folder, "tool", "IFS='|'; printf '%s\\n' \"$*\" >>words");
        Path words = Files.createFile(folder.resolve("words"));
        try (Tmux terminal = open(shell)) {
            List<String> expected = new ArrayList<>();
            CASES.forEach((typed, result) -> {
                expected.add(result.replace("HERE", folder.toString()));
                terminal.enter("tool " + typed);
                Tmux.eventually(() ->
                        assertThat(Run.bash(folder, "cat words").out().lines()).hasSameSizeAs(expected));
                terminal.waitForLast("ready>");
            });
            assertThat(Files.readAllLines(words)).isEqualTo(expected);
            terminal.type("tool --\t" + (shell.equals("bash") ? "\t" : "")).waitFor("--help", "--quiet");
            if (!shell.equals("bash")) {
                terminal.waitFor("say $(touch pwned) `touch pwned`: less");
            }
        }
        assertThat(folder.resolve("pwned")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bash", "zsh", "fish"})
    void asksTheProgramForLiveCandidates(String shell) throws IOException {
        Run.needs(shell);
        Files.createFile(Files.createDirectory(folder.resolve("my dir")).resolve("a.parquet"));
        assertThat(bash("demo --aphelper-completion " + shell + " >script").err())
                .isEmpty();
        try (Tmux terminal = open(shell)) {
            terminal.type("demo files largest 'my dir' --extension=p\t").waitFor("--extension=parquet");
        }
    }

    private Tmux open(String shell) throws IOException {
        Files.writeString(folder.resolve(".bashrc"), "PS1='ready> '; source ./script");
        Files.writeString(
                folder.resolve(".zshrc"), "PS1='ready> '; autoload -U compinit; compinit -u -D; source ./script");
        Files.writeString(
                Files.createDirectories(folder.resolve(".config/fish")).resolve("config.fish"),
                "function fish_prompt; echo 'ready> '; end; set fish_autosuggestion_enabled 0; source ./script");
        // With this directory in place, fish does not start to read every man page.
        Files.createDirectories(folder.resolve(".local/share/fish/generated_completions"));
        return new Tmux(folder, shell.equals("zsh") ? "zsh -d" : shell).waitForLast("ready>");
    }
}
