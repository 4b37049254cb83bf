package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** PowerShell, with a completer installed as the manual says. */
final class PowerShell {

    /** What a Tab offers: the line as it would be with this candidate, and the description. */
    record Candidate(String line, String help) {}

    private PowerShell() {}

    /** Asks {@code TabExpansion2} for each line. {@code settings} runs first. */
    static List<List<Candidate>> complete(Path folder, String script, String settings, List<String> lines)
            throws IOException {
        Run.needs("pwsh");
        Files.writeString(folder.resolve(".completer"), script);
        Files.write(folder.resolve(".lines"), lines);
        Files.writeString(folder.resolve(".driver.ps1"), """
                Set-StrictMode -Version Latest
                Get-Content ~/.completer | Out-String | Invoke-Expression
                %s
                foreach ($line in Get-Content ~/.lines) {
                  $result = TabExpansion2 $line $line.Length
                  foreach ($match in $result.CompletionMatches) {
                    $line.Substring(0, $result.ReplacementIndex) + $match.CompletionText + "`t" + $match.ToolTip
                  }
                  'end'
                }
                $Error | ForEach-Object { [Console]::Error.WriteLine("$_ $($_.ScriptStackTrace)") }
                """.formatted(settings));
        Run run = Run.bash(
                folder, "POWERSHELL_TELEMETRY_OPTOUT=1 POWERSHELL_UPDATECHECK=Off pwsh -NoProfile -File .driver.ps1");
        assertThat(run).isEqualTo(new Run(0, run.out(), ""));
        return Stream.of(run.out().split("(?m)^end\n", -1))
                .limit(lines.size())
                .map(answer -> answer.lines()
                        .map(line -> line.split("\t", 2))
                        .map(parts -> new Candidate(parts[0], parts[1]))
                        .toList())
                .toList();
    }
}
