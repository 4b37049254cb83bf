package io.github.aphelper.internal.core.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.Cli;
import io.github.aphelper.Lines;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
    @Test
    void reportsEveryFaultWithItsPlaceAndFix() {
        assertThat(Lines.faults("""
                {
                  "meta": {"prog": 7, "requires": {"a": {"AND": ["colour"]}}},
                  "args": {
                    "a": {"long": "--a", "hlep": "x"},
                    "color": {"long": "--a", "dest": "color", "action": "stroe_true"},
                    "a": {}
                  }
                }""")).isEqualTo("""
                definition:2:20: error: expected text, found 7
                  at meta.prog
                  | "meta": {"prog": 7, "requires": {"a": {"AND": ["colour"]}}},
                  |                  ^
                  fix: put it in double quotes
                definition:2:50: error: the rule names 'colour', which is not an argument
                  at meta.requires.a.AND[0]
                  | "meta": {"prog": 7, "requires": {"a": {"AND": ["colour"]}}},
                  |                                                ^
                  fix: did you mean 'color'?
                definition:4:26: error: unknown key 'hlep'
                  at args.a.hlep
                  | "a": {"long": "--a", "hlep": "x"},
                  |                      ^
                  fix: did you mean 'help'?
                definition:5:5: error: the flag --a is already taken by 'a' at definition:4:5
                  at args.color
                  | "color": {"long": "--a", "dest": "color", "action": "stroe_true"},
                  | ^
                  fix: choose another flag, or set "conflict_handler": "resolve"
                definition:5:57: error: unknown action 'stroe_true'
                  at args.color.action
                  | "color": {"long": "--a", "dest": "color", "action": "stroe_true"},
                  |                                                     ^
                  fix: did you mean 'store_true'?
                definition:6:5: error: duplicate key 'a'
                  at args.a
                  | "a": {}
                  | ^
                  fix: rename or remove one of the two; the first is at definition:4:5""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {"prog": "a" "usage": "b"}   | 1:14 | add a comma before it
            {"prog" "a"}                 | 1:9  | add a colon after the key
            {prog: "a"}                  | 1:2  | put the key in double quotes
            {"prog": 'a'}                | 1:10 | use straight double quotes
            {"add_help": True}           | 1:14 | write true
            {"prog": None}               | 1:10 | write null
            {"arguments": [{}            | 1:15 | add the closing ']'
            {"arguments": [}             | 1:16 | close with ']' first
            {"prog": "C:\\data"}         | 1:14 | write a backslash as
            {} }                         | 1:4  | closing bracket too many
            {"prog": "a"} /*             | 1:17 | close the comment
            {# note                      | 1:2  | start a comment with //
            prog: a: b                   | 1:8  | quote text that holds
            prog: "a                     | 1:7  | add the closing quote
            prog: *nowhere               | 1:7  | no anchor &nowhere
            prog: !!binary a             | 1:7  | remove the tag
            """)
    void explainsSyntaxErrors(String text, String position, String advice) {
        assertThat(Lines.faults(text))
                .startsWith("definition:" + position + ": error: ")
                .contains(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            subcommands: {a: {}}, args: {}                                | the top-level "meta" is missing
            meta: {}, function: run                                       | move it into "meta"
            meta: {args: {}}                                              | move it out of "meta"
            meta: {requires: {x: {AND: []}}}                              | the trigger 'x' is not an argument
            meta: {requires: {a: {OR: [--a]}}}, args: {a: {long: --a}}    | write its destination, 'a'
            meta: {requires: [{OR: [{value: help}]}]}                     | this condition is incomplete
            meta: {parents: [bd]}, parents: {db: {}}                      | no parent named 'bd'
            meta: {}, parents: {a: {meta: {parents: [b]}}, b: {meta: {parents: [a]}}} | ends up as its own parent
            meta: {}, args: {a: {short: -h}}                              | taken by the built-in help
            meta: {}, args: {a: {nargs: '2'}}                             | without quotes
            meta: {}, args: {a: {help: '%(defualt)s'}}                    | did you mean 'default'?
            meta: {}, args: {a: {min: 1}}                                 | needs a type that has an order
            meta: {}, args: {a: {type: int, min: 2, max: 1}}              | max is less than min
            meta: {}, args: {a: {type: duration, default: soon}}          | a duration such as
            meta: {}, args: {a: {pattern: '('}}                           | malformed pattern
            meta: {}, args: {a: {global: true}}                           | a positional cannot be global
            meta: {}, args: {a: {long: --a, action: version}}             | nothing to print
            meta: {intermixed: true}, subcommands: {a: {}}                | cannot be intermixed
            meta: {}, args: {a: {short: -a, global: true}}, subcommands: {c: {args: {b: {short: -a}}}} | taken by the global option 'a'
            meta: {formatter_class: [HelpFormatter, RawTextHelpFormatter]} | already does what HelpFormatter does
            """)
    void explainsMistakesOfMeaning(String entries, String advice) {
        assertThat(Lines.faults("#\n{" + entries + "}"))
                .startsWith("definition:2:")
                .contains(advice);
    }

    @Test
    void namesAMissingFile(@TempDir Path folder) {
        Path missing = folder.resolve("cli.json");
        assertThatThrownBy(() -> Cli.load(missing))
                .hasMessageStartingWith(missing + ": error: cannot read the definition: No such file or directory");
    }

    @Test
    void refusesAnEmptyDefinition() {
        assertThat(Lines.faults("// nothing yet")).contains("the definition is empty");
    }

    @Test
    void keepsControlCharactersOutOfTheReport() {
        assertThat(Lines.faults("{\"\\u001b[2J\": 1}")).contains("unknown key '\\x1b[2J'");
    }
}
