package io.github.aphelper.bench;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.ListStatistics;

/**
 * Runs the JMH benchmarks and prints their medians as ratios. The two sides of a ratio run one after the other, round
 * after round, so that a slow minute hits both.
 */
public final class InProcess {
    private static final List<String> COMPARED = List.of("parse", "build", "help");

    private final Map<String, ListStatistics> times = new HashMap<>();
    private final Map<String, ListStatistics> bytes = new HashMap<>();

    private InProcess() {}

    /** Takes the number of rounds. */
    public static void main(String[] args) throws RunnerException {
        InProcess run = new InProcess();
        for (int round = 0; round < Integer.parseInt(args[0]); round++) {
            run.round();
        }
        run.reportPeers();
        run.reportGrowth();
    }

    private void round() throws RunnerException {
        for (String work : COMPARED) {
            for (String parser : List.of("Argparse4j", "Ours", "Picocli")) {
                measure(work + parser, options("Peers." + work + parser));
            }
        }
        for (String work : List.of("buildFromText", "tokenize")) {
            measure(work, options("Peers." + work));
        }
        for (Growth.Work work : Growth.Work.values()) {
            for (String large : List.of("false", "true")) {
                measure(
                        work.name() + large,
                        options("Growth.run").param("work", work.name()).param("large", large));
            }
        }
    }

    private static ChainedOptionsBuilder options(String benchmark) {
        return new OptionsBuilder()
                .include(benchmark + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(3)
                .measurementTime(TimeValue.milliseconds(600))
                .jvmArgs("-Xms512m", "-Xmx512m")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private void measure(String name, ChainedOptionsBuilder options) throws RunnerException {
        BenchmarkResult fork = new Runner(options.build()).runSingle().getAggregatedResult();
        for (IterationResult iteration : fork.getIterationResults()) {
            times.computeIfAbsent(name, first -> new ListStatistics())
                    .addValue(iteration.getPrimaryResult().getScore());
            bytes.computeIfAbsent(name, first -> new ListStatistics())
                    .addValue(requireNonNull(iteration.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore());
        }
    }

    private void reportPeers() {
        System.out.println("| Work | Ours | picocli | argparse4j |\n| --- | ---: | ---: | ---: |");
        for (String work : COMPARED) {
            double ours = median(times, work + "Ours");
            double picocli = median(times, work + "Picocli");
            double argparse4j = median(times, work + "Argparse4j");
            System.out.printf(
                    "| %s | %.2f µs | %.1f µs (%.1f×) | %.2f µs (%.2f×) |%n",
                    work, ours, picocli, picocli / ours, argparse4j, argparse4j / ours);
        }
        System.out.printf(
                "| build from JSON text, where Jackson's tokens alone take %.1f µs | %.2f µs | | |%n",
                median(times, "tokenize"), median(times, "buildFromText"));
    }

    private void reportGrowth() {
        System.out.println(
                "\n| What grows | From, to | Time at the larger size | Growth of time | Growth of allocation |\n| --- | --- | ---: | ---: | ---: |");
        for (Growth.Work work : Growth.Work.values()) {
            String small = work.name() + false;
            String large = work.name() + true;
            System.out.printf(
                    "| %s | %,d to %,d | %.3f ms | %.1f× | %.1f× |%n",
                    work.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    work.small,
                    work.large,
                    median(times, large) / 1000,
                    median(times, large) / median(times, small),
                    median(bytes, large) / median(bytes, small));
        }
    }

    private static double median(Map<String, ListStatistics> figures, String name) {
        return requireNonNull(figures.get(name)).getPercentile(50);
    }
}
