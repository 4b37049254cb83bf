package io.github.aphelper.bench;

import io.github.aphelper.Cli;
import io.github.aphelper.CliRunner;
import io.github.aphelper.autoconfigure.AphelperAutoConfiguration;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.openjdk.jmh.util.ListStatistics;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SequenceWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.dataformat.csv.CsvMapper;

/** A million rows through a command, beside Jackson writing the same rows by itself. The two take turns in one JVM. */
@ImportAutoConfiguration(AphelperAutoConfiguration.class)
public class Exports {
    private static final int ROWS = 1_000_000;
    private static final int WARM_UP_ROUNDS = 2;

    /** A row as an export might have it. */
    public record Row(long id, String name, String email, BigDecimal balance, boolean active) {}

    @Bean
    static Cli cli() {
        return Cli.fromText("meta: {function: rows}\nargs: {output: {short: -o, action: output_format}}");
    }

    public Stream<Row> rows() {
        return LongStream.range(0, ROWS)
                .mapToObj(id -> new Row(
                        id, "Customer " + id, "c" + id + "@example.org", BigDecimal.valueOf(id, 2), id % 3 == 0));
    }

    /** Takes the number of rounds, and the format. */
    public static void main(String[] args) throws IOException {
        String format = args[1];
        Path file = Files.createTempFile("aphelper-rows", "");
        try (ConfigurableApplicationContext context = new AnnotationConfigApplicationContext(Exports.class)) {
            ListStatistics ours = new ListStatistics();
            ListStatistics jackson = new ListStatistics();
            for (int round = -WARM_UP_ROUNDS; round < Integer.parseInt(args[0]); round++) {
                double own = seconds(file, out -> {
                    if (CliRunner.from(context).run(List.of("-o", format), System.in, out, System.err) != 0) {
                        throw new IllegalStateException("the command failed");
                    }
                });
                double peer = seconds(file, out -> writeDirectly(format, out));
                if (round >= 0) {
                    ours.addValue(own);
                    jackson.addValue(peer);
                }
            }
            double own = ours.getPercentile(50);
            double peer = jackson.getPercentile(50);
            System.out.printf("| `%s` | %.2f s | %.2f s | %.2f |%n", format, own, peer, own / peer);
        } finally {
            Files.delete(file);
        }
    }

    private static double seconds(Path file, Consumer<OutputStream> writing) throws IOException {
        Files.write(file, new byte[0]);
        long start = System.nanoTime();
        try (OutputStream out = new BufferedOutputStream(new FileOutputStream(file.toFile()), 32 * 1024)) {
            writing.accept(out);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (Files.size(file) < 40L * ROWS) {
            throw new IllegalStateException("rows are missing");
        }
        return seconds;
    }

    /** Jackson at its quickest: one SequenceWriter that does not flush after each row. */
    private static void writeDirectly(String format, OutputStream out) {
        ObjectWriter writer = (format.startsWith("json")
                        ? JsonMapper.shared().writer().withRootValueSeparator("\n")
                        : CsvMapper.shared()
                                .writer(CsvMapper.shared()
                                        .schemaFor(Row.class)
                                        .withHeader()
                                        .withColumnSeparator(format.equals("csv") ? ',' : '\t')))
                .without(SerializationFeature.FLUSH_AFTER_WRITE_VALUE);
        try (SequenceWriter rows = format.equals("json") ? writer.writeValuesAsArray(out) : writer.writeValues(out)) {
            new Exports().rows().forEach(rows::write);
        }
    }
}
