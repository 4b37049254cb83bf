package io.github.aphelper.bench;

import io.github.aphelper.Cli;
import io.github.aphelper.Outcome;
import io.github.aphelper.internal.core.completion.Completion;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.CliAccess;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tools.jackson.databind.json.JsonMapper;

/** Each kind of work at a small and at a large size. */
@State(Scope.Thread)
public class Growth {
    @Param
    public Work work = Work.POSITIONALS;

    @Param({"false", "true"})
    public boolean large;

    private Supplier<Object> task = Object::new;

    /** What grows, with its two sizes. */
    public enum Work {
        POSITIONALS(100_000, 1_000_000),
        APPEND(100_000, 1_000_000),
        CLUSTERS(100_000, 1_000_000),
        ABBREVIATIONS(100_000, 1_000_000),
        COMMANDS(1_000, 10_000),
        /** No code of ours: what the caches and the collector make of linear work on the same text. */
        JACKSON_TREE(1_000, 10_000),
        COMPLETION(100, 10_000);

        final int small;
        final int large;

        Work(int small, int large) {
            this.small = small;
            this.large = large;
        }
    }

    @Setup
    public void prepare() {
        int size = large ? work.large : work.small;
        task = switch (work) {
            case POSITIONALS -> parsing(size, i -> "file" + i);
            case APPEND -> parsing(size, i -> i % 2 == 0 ? "--tag" : "tag" + i);
            case CLUSTERS -> parsing(size, i -> "-vqv");
            case ABBREVIATIONS -> parsing(size, i -> "--option-%03d-a".formatted(i % 1000));
            case COMMANDS -> {
                String definition = commands(size);
                yield () ->
                        (Outcome.Invocation) Cli.fromText(definition).parse(List.of("command-00042", "--name", "x"));
            }
            case JACKSON_TREE -> {
                String definition = commands(size);
                yield () -> JsonMapper.shared().readTree(definition);
            }
            case COMPLETION -> {
                Program program = CliAccess.program(Cli.fromText(commands(size)));
                yield () -> new Completion(program, List.of(), "command-0004")
                        .all((method, route, prefix) -> Map.of(), Path.of(""))
                        .get(9);
            }
        };
    }

    @Benchmark
    public Object run() {
        return task.get();
    }

    private static Supplier<Object> parsing(int size, IntFunction<String> word) {
        String options = IntStream.range(0, 1000)
                .mapToObj("{name: --option-%03d-and-more, action: store_true}"::formatted)
                .collect(Collectors.joining(","));
        Cli cli = Cli.fromText(
                "arguments: [{name: files, nargs: '*'}, {name: --tag, action: append}, {name: -v, action: count}, {name: -q, action: store_true}, "
                        + options + "]");
        List<String> words = IntStream.range(0, size).mapToObj(word).toList();
        return () -> (Outcome.Invocation) cli.parse(words);
    }

    private static String commands(int count) {
        String command = """
                "command-%05d": {"meta": {"help": "does it", "function": "run"}, "args": {"name": {"long": "--name"}}}""";
        return IntStream.range(0, count)
                .mapToObj(command::formatted)
                .collect(Collectors.joining(",", "{\"meta\": {}, \"subcommands\": {", "}}"));
    }
}
