package io.github.aphelper.bench;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.Cli;
import io.github.aphelper.Outcome;
import java.util.List;
import java.util.Map;
import net.sourceforge.argparse4j.inf.ArgumentParser;
import net.sourceforge.argparse4j.inf.ArgumentParserException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import picocli.CommandLine;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;

/** Parsing, building the model and rendering help, on equal definitions. */
@State(Scope.Thread)
public class Peers {
    private final String definition = Sample.definition();
    private final Map<String, ?> asMap = Sample.asMap();
    private final JsonFactory json = new JsonFactory();
    private final String[] line = Sample.LINE.toArray(String[]::new);
    private final Cli ours = Cli.fromText(definition);
    private final CommandLine picocli = Sample.picocli();
    private final List<ArgumentParser> argparse4j = Sample.argparse4j();

    @Benchmark
    public Object parseOurs() {
        return ((Outcome.Invocation) ours.parse(Sample.LINE)).arguments();
    }

    @Benchmark
    public Object parsePicocli() {
        return picocli.parseArgs(line);
    }

    @Benchmark
    public Object parseArgparse4j() throws ArgumentParserException {
        return argparse4j.get(0).parseArgs(line);
    }

    @Benchmark
    public Object buildOurs() {
        return Cli.fromMap(asMap);
    }

    @Benchmark
    public Object buildFromText() {
        return Cli.fromText(definition);
    }

    /** The floor under reading a file: Jackson's tokens and texts, with nothing built. */
    @Benchmark
    public int tokenize() {
        int length = 0;
        try (JsonParser parser = json.createParser(ObjectReadContext.empty(), definition)) {
            while (parser.nextToken() != null) {
                length += parser.getString().length();
            }
        }
        return length;
    }

    @Benchmark
    public Object buildPicocli() {
        return Sample.picocli();
    }

    @Benchmark
    public Object buildArgparse4j() {
        return Sample.argparse4j();
    }

    @Benchmark
    public Object helpOurs() {
        return ours.parse(List.of("deploy", "--help"));
    }

    @Benchmark
    public Object helpPicocli() {
        return requireNonNull(picocli.getSubcommands().get("deploy")).getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    @Benchmark
    public Object helpArgparse4j() {
        return argparse4j.get(1).formatHelp();
    }
}
