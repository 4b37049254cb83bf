package io.github.aphelper.internal.command.execution;

import io.github.aphelper.Outcome;
import io.github.aphelper.internal.command.binding.BindingRegistry;
import io.github.aphelper.internal.command.result.ResultPrinter;
import io.github.aphelper.internal.core.lint.DefinitionCheck;
import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.LineInterpreter;
import io.github.aphelper.internal.core.text.OptionalLibrary;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;

/** Answers the {@code --aphelper-*} flags inside a running application. */
record HiddenTools(
        Program program, Settings settings, ResultPrinter results, ObjectProvider<ContextWarnings> contextWarnings) {
    /** Answers one hidden flag. {@code words} are the words after the flag. */
    Outcome.Exit answer(HiddenFlag flag, List<String> words, LineInterpreter interpreter, Lookups lookups)
            throws Exception {
        return switch (flag) {
            case CHECK -> {
                BindingRegistry bindings = lookups.invoker().bindings();
                bindings.requireAllBound();
                boolean strict = words.equals(List.of("--strict"));
                yield words.isEmpty() || strict
                        ? DefinitionCheck.run(program, warnings(bindings), strict)
                        : flag.usageError(interpreter, "expected no further arguments, or --strict");
            }
            case EXPLAIN -> Explanation.of(interpreter, lookups, words);
            case COMPLETE ->
                words.isEmpty()
                        ? flag.usageError(interpreter, "expected the words of a command line")
                        : new LiveCompletion(interpreter, lookups, results, words.subList(0, words.size() - 1))
                                .answer(words.get(words.size() - 1));
            case DIFF -> DiffTool.answer(words, interpreter);
            case SHELL, ATTACH, RESIDENT, LAUNCHER, MCP, STARTUP ->
                flag.usageError(interpreter, "it works only as the first argument of the program");
            case CALLS, CANCEL ->
                flag.usageError(
                        interpreter,
                        "it works only after " + HiddenFlag.ATTACH.flag() + ", or while a resident is running");
            case COMPLETION, DOCS -> DocumentTools.answer(flag, words, interpreter, settings);
        };
    }

    private List<Diagnostic> warnings(BindingRegistry bindings) {
        return Stream.of(
                        bindings.warnings().stream(),
                        program.route().tree().stream().flatMap(route -> outputWarnings(route.command(), bindings)),
                        contextWarnings.stream().flatMap(source -> source.warnings().stream()))
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<Diagnostic> outputWarnings(Command command, BindingRegistry bindings) {
        String unknown = bindings.isBound(command)
                ? results.whyUnknown(
                        command.runOptions().presentation().columns(),
                        bindings.of(command).result())
                : null;
        return Stream.concat(
                Stream.ofNullable(unknown)
                        .map(fault -> new Diagnostic(command.place(), "columns: " + fault, "correct the name")),
                command.signature().arguments().stream()
                        .filter(argument ->
                                argument.action() == Action.OUTPUT_QUERY && OptionalLibrary.JMESPATH.isMissing())
                        .map(argument -> new Diagnostic(
                                argument.place(), OptionalLibrary.JMESPATH.neededBy("a query"), "add it")));
    }
}
