package io.github.aphelper.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.awaitility.Awaitility;

/** bash, zsh or fish in a terminal, with a completion script installed as the manual says. Ctrl-O records the line and clears it. */
final class SystemShell implements AutoCloseable {
    private final Path lines;
    private final Tmux terminal;

    /** Takes the script of the program {@code app}, and more for the shell's start-up file. It starts in an empty folder. */
    SystemShell(Path home, String shell, String script, String settings) throws IOException {
        Run.needs(shell);
        lines = Files.writeString(home.resolve("lines"), "");
        Files.createDirectories(home.resolve("empty"));
        Map<String, String> files = switch (shell) {
            case "bash" -> Map.of(".app.bash", script, ".bashrc", """
                    PS1='ready> '; source ~/.app.bash
                    bind -x '"\\C-o": echo "$READLINE_LINE" >>~/lines; READLINE_LINE='
                    bind '"\\C-t": insert-completions'
                    """ + settings);
            case "zsh" -> Map.of("functions/_app", script, ".zshrc", """
                    PS1='ready> '; fpath=(~/functions $fpath); autoload -U compinit; compinit -u -D
                    record() { print -r -- $BUFFER >>~/lines; BUFFER= }; zle -N record; bindkey '^O' record
                    all() { _main_complete; compstate[insert]=all }; zle -C all complete-word all; bindkey '^T' all
                    """ + settings);
            default -> Map.of(".config/fish/completions/app.fish", script, ".config/fish/config.fish", """
                    function fish_prompt; echo 'ready> '; end; set fish_autosuggestion_enabled 0
                    bind \\co 'commandline >>~/lines; commandline ""'
                    bind \\ct 'set -l all (complete -C (commandline) | cut -f1); set -q all[1]; and commandline -t -- "$all"'
                    """ + settings);
        };
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(home.resolve(file.getKey()).getParent());
            Files.writeString(home.resolve(file.getKey()), file.getValue() + "\n");
        }
        // With this directory in place, fish does not start to read every man page.
        Files.createDirectories(home.resolve(".local/share/fish/generated_completions"));
        terminal = new Tmux(home, shell.equals("zsh") ? "zsh -d" : shell).waitForLast("ready>");
    }

    Tmux terminal() {
        return terminal;
    }

    /** The line after these keys. */
    String after(String keys) throws IOException {
        int before = Files.readAllLines(lines).size();
        terminal.type(keys).press("C-o");
        Awaitility.await()
                .atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(5))
                .until(() -> Files.readAllLines(lines).size() > before);
        return Files.readAllLines(lines).get(before);
    }

    /** The line with all candidates in place of its last word. */
    String withAllCandidates(String line) throws IOException {
        return after(line + "\u0014");
    }

    @Override
    public void close() {
        terminal.close();
    }
}
