package io.github.aphelper.internal.core.parse;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Cli;
import io.github.aphelper.Lines;
import io.github.aphelper.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {t: {AND: [a, b]}}            | -tab          | -ta          | -t requires -a and -b
            {t: {OR: [a, b]}}             | -tb           | -t           | -t requires -a or -b
            {t: {NAND: [a, b]}}           | -ta           | -tab         | -t cannot be used with both -a and -b
            {t: {NOR: [a, b]}}            | -ab           | -tb          | -t cannot be used with -a or -b
            {t: {NOT: [a]}}               | -tb           | -ta          | -t cannot be used with -a
            {t: {XOR: [a, b, c]}}         | -tabc         | -tab         | -t requires an odd number of -a, -b and -c
            {t: {EXACTLY_ONE: [a, b, c]}} | -tc           | -tabc        | -t requires exactly one of -a, -b and -c
            {t: {AT_MOST_ONE: [a, b]}}    | -t            | -tab         | -t allows at most one of -a and -b
            {t: {OR: [c, {AND: [a, b]}]}} | -tab          | -ta          | -t requires -c or (-a and -b)
            {tries: {AND: [a]}}           | --retries 0   | --retries 1  | --retries requires -a
            [{EXACTLY_ONE: [a, b]}]       | -a            | -t           | exactly one of -a and -b is required
            [{NAND: [a, b]}]              | -a            | -ab          | -a and -b cannot be used together
            [{when: {given: retries}, AND: [a]}]              | -t            | --retries 0  | --retries requires -a
            [{when: {value: format, is: csv}, AND: [a]}]      | --format json | --format csv | --format csv requires -a
            [{when: t, AND: [{value: retries, is: [1, 2]}], message: own words}] | -t --retries 2 | -t | own words
            """)
    void holdsOrSaysWhyNot(String rules, String good, String bad, String message) {
        Cli cli = Cli.fromText("meta: {requires: " + rules + "}\n" + """
                args:
                  t: {short: -t, action: store_true}
                  a: {short: -a, action: store_true}
                  b: {short: -b, action: store_true}
                  c: {short: -c, action: store_true}
                  tries: {short: -r, long: --retries, type: int}
                  format: {long: --format}
                """);
        assertThat(cli.parse(Lines.words(good))).isInstanceOf(Outcome.Invocation.class);
        assertThat(Lines.error(cli, bad)).isEqualTo(message);
    }

    @Test
    void aRuleSeesOtherLevelsAndFailsAtItsOwn() {
        Cli cli = Cli.fromText("""
                meta: {requires: {quiet: {NOT: [progress]}}}
                args: {quiet: {long: --quiet, action: store_true}}
                subcommands: {copy: {args: {progress: {long: --progress, action: store_true}}}}
                """);
        assertThat(Lines.exit(cli, "--quiet copy --progress").err())
                .isEqualTo(
                        "usage: cli [-h] [--quiet] {copy} ...\ncli: error: --quiet cannot be used with --progress\n");
    }
}
