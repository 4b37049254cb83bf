package io.github.aphelper.internal.command.binding;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.core.convert.converter.Converter;
import org.springframework.format.annotation.NumberFormat;

class ConvertersTest {
    record Tag(String text, int length) {}

    record Range(String from, String to) {}

    static class Converters {
        @Bean
        Converter<String, Set<Tag>> tags() {
            return text -> Stream.of(text.split("\\+"))
                    .map(word -> new Tag(word, word.length()))
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }

        @Bean
        Converter<String, byte[]> hex() {
            return text -> HexFormat.of().parseHex(text);
        }

        @Bean
        Converter<List<String>, Range> range() {
            return words -> new Range(words.get(0), words.get(1));
        }
    }

    public static class Commands {
        public String tags(Set<Tag> one, Set<Tag> many) {
            return Stream.concat(one.stream(), many.stream())
                    .map(Tag::text)
                    .toList()
                    .toString();
        }

        public String bytes(byte[] one) {
            return Arrays.toString(one);
        }

        public String range(Range many) {
            return many.toString();
        }

        public String untouched(Set<String> one, List<String> many) {
            return one + " " + many;
        }

        public long number(@NumberFormat(pattern = "#,###") int one) {
            return one;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tags      | a+b --many c d+e | [a, b, c, d, e]
            bytes     | 10ff             | [16, -1]
            range     | x --many a b     | Range[from=a, to=b]
            untouched | a+b --many c,d   | [a+b] [c,d]
            number    | 1,200            | 1200
            """)
    void converts(String function, String line, String expected) {
        App.test(app(function), tester -> assertThat(App.out(tester, line)).isEqualTo(expected));
    }

    @Test
    void aFormattedNumberMustStillFitExactly() {
        App.test(
                app("number"),
                tester -> assertThat(App.usageError(tester, "1,200.5"))
                        .isEqualTo("argument one: invalid int value: '1,200.5'"));
    }

    private static ApplicationContextRunner app(String function) {
        return App.of(
                        "meta: {function: " + function + "}\nargs: {one: {}, many: {long: --many, nargs: +}}",
                        Commands.class)
                .withUserConfiguration(Converters.class);
    }
}
