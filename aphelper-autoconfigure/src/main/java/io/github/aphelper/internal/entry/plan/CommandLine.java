package io.github.aphelper.internal.entry.plan;

import io.github.aphelper.autoconfigure.AphelperProperties;
import io.github.aphelper.internal.core.model.Program;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of {@code main}, divided between the definition and Spring Boot. In {@code add ada --spring.profiles.active=prod},
 * the first two are the definition's {@code words}, and the third is {@code forBoot}.
 *
 * @param typed all arguments
 * @param allowed which arguments Boot may have
 * @param serves whether this line starts a service's server, because it names no command
 */
public record CommandLine(
        List<String> typed, BootArguments allowed, List<String> words, List<String> forBoot, boolean serves) {

    /** Divides a line. {@code program} is null while the definition is unknown; a flag that it declares is never Boot's. */
    public static CommandLine of(
            List<String> typed, BootArguments allowed, AphelperProperties.Mode mode, @Nullable Program program) {
        return mode == AphelperProperties.Mode.SERVICE && allowed.areAllBootArguments(typed, program)
                ? new CommandLine(typed, allowed, List.of(), typed, true)
                : ofCommand(typed, allowed, mode, program);
    }

    /** Divides a line that is known not to start a server. */
    public static CommandLine ofCommand(
            List<String> typed, BootArguments allowed, AphelperProperties.Mode mode, @Nullable Program program) {
        BootArguments accepted = allowed.in(mode);
        List<String> words = new ArrayList<>(typed.size());
        List<String> forBoot = new ArrayList<>();
        boolean separated = false;
        for (String word : typed) {
            separated |= word.equals("--");
            (!separated && accepted.accepts(word, program) ? forBoot : words).add(word);
        }
        return new CommandLine(typed, allowed, List.copyOf(words), List.copyOf(forBoot), false);
    }
}
