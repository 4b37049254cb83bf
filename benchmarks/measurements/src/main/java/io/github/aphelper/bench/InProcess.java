package io.github.aphelper.bench;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks and prints their medians as ratios. */
public final class InProcess {
    private final Map<String, RunResult> results = new HashMap<>();

    private InProcess() {}

    /** Takes the number of forks. */
    public static void main(String[] args) throws RunnerException {
        InProcess run = new InProcess();
        Runner runner = new Runner(new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(Integer.parseInt(args[0]))
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(600))
                .jvmArgs("-Xms512m", "-Xmx512m")
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
        for (RunResult result : runner.run()) {
            var parameters = result.getParams();
            String name = parameters.getBenchmark().replaceFirst(".*\\.", "");
            run.results.put(
                    name.equals("run") ? parameters.getParam("work") + parameters.getParam("large") : name, result);
        }
        run.report();
    }

    private void report() {
        System.out.println("| Work | Ours | picocli | argparse4j |\n| --- | ---: | ---: | ---: |");
        for (String work : List.of("parse", "build", "help")) {
            double ours = time(work + "Ours");
            double picocli = time(work + "Picocli");
            double argparse4j = time(work + "Argparse4j");
            System.out.printf(
                    "| %s | %.2f µs | %.1f µs (%.1f×) | %.1f µs (%.1f×) |%n",
                    work, ours, picocli, picocli / ours, argparse4j, argparse4j / ours);
        }
        System.out.printf(
                "| build from JSON text, of which Jackson's tokens take %.1f µs | %.2f µs | | |%n",
                time("tokenize"), time("buildFromText"));
        System.out.println(
                "\n| What grows | From, to | Time at the larger size | Growth of time | Growth of allocation |\n| --- | --- | ---: | ---: | ---: |");
        for (Growth.Work work : Growth.Work.values()) {
            String small = work.name() + false;
            String large = work.name() + true;
            System.out.printf(
                    "| %s | %,d to %,d | %.3f ms | %.1f× | %.1f× |%n",
                    work.name().toLowerCase(Locale.ROOT),
                    work.small,
                    work.large,
                    time(large) / 1000,
                    time(large) / time(small),
                    bytes(large) / bytes(small));
        }
    }

    private double time(String name) {
        return requireNonNull(results.get(name))
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    private double bytes(String name) {
        return requireNonNull(
                        requireNonNull(results.get(name)).getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
    }
}
