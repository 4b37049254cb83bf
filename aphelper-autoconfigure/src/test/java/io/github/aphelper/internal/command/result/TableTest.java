package io.github.aphelper.internal.command.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.internal.core.text.TextWidth;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class TableTest {
    record Row(String name, int size, String note) {}

    public static class Commands {
        static List<Row> rows;

        public List<Row> rows() {
            return rows;
        }
    }

    private final ApplicationContextRunner app =
            App.of("meta: {function: rows}", Commands.class).withPropertyValues("aphelper.output=table");

    @Test
    void wrapsTheWidestCellsAndThenStacksRecords() {
        Commands.rows = List.of(new Row("report", 1200, "sent to the whole team on Monday"), new Row("b", 5, "none"));
        App.test(app, tester -> {
            assertThat(tester.withEnv("COLUMNS", "32").run().out()).isEqualTo("""
                    NAME    SIZE  NOTE
                    report  1200  sent to the whole
                                  team on Monday
                    b          5  none
                    """);
            assertThat(tester.withEnv("COLUMNS", "20").run().out()).isEqualTo("""
                    NAME  report
                    SIZE  1200
                    NOTE  sent to the
                          whole team on
                          Monday

                    NAME  b
                    SIZE  5
                    NOTE  none
                    """);
        });
    }

    @Test
    void fitsEveryWidthAndLosesNoCharacter() {
        Random random = new Random(13);
        App.test(app, tester -> {
            for (int round = 0; round < 200; round++) {
                int columns = 8 + random.nextInt(70);
                Commands.rows = List.of(new Row(text(random), random.nextInt(), text(random)));
                String table =
                        tester.withEnv("COLUMNS", String.valueOf(columns)).run().out();
                assertThat(table.lines()).allMatch(line -> TextWidth.CELLS.width(line) <= columns);
                Row row = Commands.rows.get(0);
                assertThat(letters(table)).isEqualTo(letters("NAMESIZENOTE" + row.name() + row.size() + row.note()));
            }
        });
    }

    private static String text(Random random) {
        List<String> parts = List.of("a", "word", " ", "日本", "e\u0301", "😀", "averyveryverylongword");
        return random.ints(random.nextInt(15), 0, parts.size())
                .mapToObj(parts::get)
                .collect(Collectors.joining());
    }

    private static int[] letters(String text) {
        return text.codePoints().filter(c -> c > ' ').sorted().toArray();
    }
}
