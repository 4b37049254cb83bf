package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

/** What only PowerShell's completer has to get right. CompletionAgreementIT compares its candidates with the program's. */
class PowerShellIT extends ApplicationTest {

    private static final List<String> TEXTS = List.of(
            "a $(touch pwned)",
            "b `$HOME",
            "c it's \"q\" \\ *!",
            "d’; touch pwned; ‘",
            "e,f",
            "@g",
            "#h",
            "i;j",
            "k é日本😀",
            "1kb",
            "~",
            "l@PROG@");

    @Test
    void namesAndHelpTextsStayText() throws IOException {
        String help = "it’s $(touch pwned) `n \\u0041 #>";
        Map<String, Object> option = Map.of("long", "--text", "choices", TEXTS, "help", help);
        write(
                "cli.json",
                JsonMapper.shared()
                        .writeValueAsString(Map.of(
                                "meta", Map.of("prog", "app", "function", "say"), "args", Map.of("words", option))));
        String script = bash("demo --aphelper.definition=cli.json --aphelper-completion powershell")
                .out();
        assertThat(script).as("it survives any code page").isASCII();
        List<List<PowerShell.Candidate>> answers =
                PowerShell.complete(folder, script, "", List.of("app --t", "app --text ", "app --text 'a $"));
        assertThat(answers.get(0)).containsExactly(new PowerShell.Candidate("app --text", help));
        assertThat(lines(answers.get(2))).containsExactly("app --text 'a $(touch pwned)'");

        Run.program(folder, "app", "printf '%s\\n' \"$2\"");
        write("typed.ps1", String.join("\n", lines(answers.get(1))));
        assertThat(bash("POWERSHELL_TELEMETRY_OPTOUT=1 pwsh -NoProfile -File typed.ps1")
                        .out()
                        .lines())
                .containsExactlyElementsOf(TEXTS);
        assertThat(folder.resolve("pwned")).doesNotExist();
    }

    @Test
    void pathsAndLiveCandidatesComplete() throws IOException {
        install("Terminals");
        write(
                "application.properties",
                "aphelper.definition=" + Run.ROOT.resolve("integration-tests/src/test/resources/terminals.yaml"));
        write("work/my [dir]/a$b.txt", "");
        write("work/.hidden", "");
        write("work/fat.txt", "");
        Run.program(
                folder,
                "app",
                "cd; " + Files.readAllLines(folder.resolve(".bin/app")).get(1));
        Map<String, List<String>> expected = new LinkedHashMap<>();
        expected.put("app pick --conf ", List.of("app pick --conf fat.txt", "app pick --conf 'my [dir]/'"));
        expected.put("app pick --conf 'my [dir]/'", List.of("app pick --conf 'my [dir]/a$b.txt'"));
        expected.put("app pick --conf=~/work/f", List.of("app pick --conf=" + folder + "/work/fat.txt"));
        expected.put("app pick --mode F", List.of("app pick --mode Fat"));
        expected.put("app pick --mode fat", List.of("app pick --mode fat"));
        expected.put("app login --password ", List.of("app login --password  "));
        expected.put(
                "app pick --live ",
                Stream.of("dir/", "'two words'", "ns:one", "conf=false")
                        .map("app pick --live "::concat)
                        .toList());
        expected.put(
                "app pick --conf \"$HOME/work/my [dir]\" $(touch pwned) --live c",
                List.of("app pick --conf \"$HOME/work/my [dir]\" $(touch pwned) --live conf=true"));
        List<List<PowerShell.Candidate>> answers = PowerShell.complete(
                folder, bash("app --aphelper-completion powershell").out(), "cd work", List.copyOf(expected.keySet()));
        assertThat(answers.stream().map(PowerShellIT::lines)).containsExactlyElementsOf(expected.values());
        assertThat(folder.resolve("work/pwned")).doesNotExist();
    }

    private static List<String> lines(List<PowerShell.Candidate> candidates) {
        return candidates.stream().map(PowerShell.Candidate::line).toList();
    }
}
