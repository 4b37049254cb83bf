package io.github.aphelper.internal.core.python;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PythonValuesTest {
    @ParameterizedTest
    @CsvSource({
        "1e23,1e+23",
        "2e-5,2e-05",
        "0.0001,0.0001",
        "1e15,1000000000000000.0",
        "-0.0,-0.0",
        "5.684341886080802e-14,5.684341886080802e-14",
        "4.9e-324,5e-324"
    })
    void printsTheShortestFloat(double value, String text) {
        assertThat(PyNumbers.repr(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "_1", "1_", "1__0", "+", "- 1", "1.0", "0x1", "1 2", "\u001c1x", "²"})
    void refusesWhatIntRefuses(String text) {
        assertThat(PyNumbers.parseInt(text)).isNull();
    }

    @Test
    void takesIntegersUpToPythonsLimit() {
        assertThat(PyNumbers.parseInt("\u00a0-9_223_372_036_854_775_808\n")).isEqualTo(Long.MIN_VALUE);
        assertThat(PyNumbers.parseInt("9".repeat(4300))).isInstanceOf(BigInteger.class);
        assertThat(PyNumbers.parseInt("9".repeat(4301))).isNull();
    }

    @Test
    void knowsCharactersThatAreNewerThanTheJdk() {
        assertThat(PyText.repr("🫠\u200b")).isEqualTo("'🫠\\u200b'");
        assertThat(PyNumbers.parseInt(Character.toString(0x11f57))).isEqualTo(7L);
    }
}
