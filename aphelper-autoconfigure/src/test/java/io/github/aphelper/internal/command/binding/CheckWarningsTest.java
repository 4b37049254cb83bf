package io.github.aphelper.internal.command.binding;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import jakarta.validation.constraints.Max;
import java.io.FileWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckWarningsTest {
    enum Meal {
        FOOD,
        DRINK
    }

    public static class Kind {
        public Long id;
        public String name;
    }

    public static class Pet {
        private Integer id;
        private String name;
        private Kind kind;

        public void setId(Integer id) {
            this.id = id;
        }

        public void setName(String name) {
            this.name = name;
        }

        public void setKind(Kind kind) {
            this.kind = kind;
        }
    }

    static class Commands {
        public String add(Pet pet) {
            return pet.id + " " + pet.name + " " + pet.kind;
        }

        public void adopt(int id, Pet pet) {}

        public void eat(Meal meal) {}

        public void plan(List<LocalDate> day) {}

        public void open(Path file) {}

        public void log(FileWriter file) {}

        public void none() {}

        public List<String> meals() {
            return List.of("food");
        }
    }

    private static CliTester.Result check(String definition, String... more) {
        AtomicReference<CliTester.Result> result = new AtomicReference<>();
        App.test(
                App.of(definition.replace(';', '\n'), Commands.class),
                cli -> result.set(cli.runLine("--aphelper-check " + String.join(" ", more))));
        return result.get();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        meta: {function: adopt};args: {id: {type: int}}                                | 'id' sets the parameter 'id' of Commands.adopt and also 'id' in Pet
        meta: {function: none};args: {x: {long: --loud, action: store_true}}           | --loud does nothing: no parameter of Commands.none takes 'loud'
        meta: {};args: {v: {short: -v, global: true}};subcommands: {a: {meta: {function: none}}} | -v does nothing
        meta: {function: eat};args: {meal: {long: --meal, default: fod, complete: meals}} | the default 'fod' does not fit the parameter 'meal' of Commands.eat: invalid choice: 'fod' (choose from food, drink)
        meta: {function: eat};args: {meal: {long: --meal, nargs: '?', const: fod, complete: meals}} | the const 'fod' does not fit
        meta: {function: eat};args: {meal: {}} | write "type": "enum:io.github.aphelper.internal.command.binding.CheckWarningsTest.Meal"
            meta: {function: open};args: {file: {nargs: '?'}, f: {long: --file}} | this positional erases the value of --file
            meta: {function: open, parents: [p]};parents: {p: {meta: {requires: [{AND: [file]}]}, args: {file: {}}}} | add "inherit_rules": true
            meta: {function: plan};args: {day: {long: --day, nargs: +, default: [2026-02-30]}} | expected a date such as 2026-01-31
        meta: {function: open};args: {file: {short: -f, dest: file, type: path, default: ~/x}} | the default '~/x' is not expanded
        meta: {function: open};args: {file: {long: --file, default: $HOME/x}}          | the default '$HOME/x' is not expanded
        meta: {function: open};args: {file: {help: pay whole amounts, rounded up}}     | put the whole value of 'help' in quotes
        meta: {function: open};args: {file: {help: a file, required}}                  | this value is cut at the comma
        meta: {function: none, description: costs 1,000}                               | put the whole value of 'description' in quotes
        meta:;  function: none;  description: mends issue #12                          | this value is cut at the #
        meta: {};subcommands: {db dump: {meta: {function: none}}}                      | subcommands: {db: {subcommands: {dump: ...}}}
        meta: {function: open};args: {x: {long: file}}                                 | for an option, write '--file'
        """)
    void warnsAndFailsOnlyIfStrict(String definition, String warning) {
        CliTester.Result result = check(definition);
        assertThat(result.err()).contains(warning);
        assertThat(result.out()).endsWith("0 errors, 1 warning\n");
        assertThat(result.exitCode()).isZero();
        assertThat(check(definition, "--strict").exitCode()).isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "meta: {function: add};args: {name: {help: 'pay, rounded up', default: null}}",
                "meta: {function: eat, requires: {meal: {AND: [force]}}};args: {meal: {choices: [food]}, force: {long: --force, action: store_true}}",
                "meta: {};args: {meal: {long: --meal, global: true, choices: [food]}};subcommands: {a: {meta: {function: none}}, b: {meta: {function: eat}}}",
                "meta: {function: none, confirm: true} # a comment"
            })
    void aSoundDefinitionPassesTheStrictCheck(String definition) {
        assertThat(check(definition, "--strict"))
                .satisfies(
                        result -> assertThat(result.err()).isEmpty(),
                        result -> assertThat(result.exitCode()).isZero());
    }

    @Test
    void theCheckOpensNoFile(@TempDir Path folder) {
        check("meta: {function: log};args: {file: {long: --file, default: " + folder.resolve("log") + "}}");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aSetterWithoutAnArgumentIsLeftAloneAndSoIsARelation() {
        App.test(
                App.of("meta: {function: add}\nargs: {name: {}}", Commands.class),
                cli -> assertThat(App.out(cli, "Rex")).isEqualTo("null Rex null"));
    }

    @Test
    void aDefaultThatDoesNotFitIsNotBlamedOnTheUser() {
        App.test(
                App.of("meta: {function: eat}\nargs: {meal: {long: --meal, default: fod}}", Commands.class),
                cli -> assertThat(App.usageError(cli, ""))
                        .startsWith("argument --meal: its default does not fit: invalid choice"));
    }

    @Test
    void confirmTrueAsksAStockQuestionAndFalseNone() {
        App.test(
                App.of("meta: {function: none, confirm: true}", Commands.class),
                cli -> assertThat(cli.withAnswers("y").run().err()).isEqualTo("Do you want to continue? [y/N] y\n"));
        App.test(
                App.of("{\"meta\": {\"function\": \"none\", \"confirm\": false}}", Commands.class),
                cli -> assertThat(App.out(cli, "")).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        meta: {function: add}                                  | no argument matches the parameter 'pet'
        meta: {function: eat};args: {meal: {long: --dish}}     | has the destination 'dish'; give it "dest": "meal"
        meta: {function: billCommands.split}                   | fix: declare it as a @Component or a @Bean
        meta: {function: comands.eat};args: {meal: {}}         | did you mean 'commands'?
        meta: {function: split}                                | make its class a @Component
        """)
    void aFaultNamesTheLikelyFix(String definition, String fix) {
        App.of(definition.replace(';', '\n'), Commands.class, BillApplication.class)
                .run(context -> assertThat(context.getStartupFailure()).hasStackTraceContaining(fix));
    }

    static class BillApplication {}

    public abstract static class Base<T> {
        public String put(T item) {
            return "put";
        }
    }

    record Free(int n) {}

    record Bounded(@Max(5) int n) {}

    static class First extends Base<Free> {}

    static class Second extends Base<Bounded> {}

    @Test
    void twoBeansThatInheritOneMethodEachHaveTheirOwnConstraints() {
        App.test(App.of("""
                meta: {}
                subcommands:
                  a: {meta: {function: first.put}, args: {n: {}}}
                  b: {meta: {function: second.put}, args: {n: {}}}
                """, First.class, Second.class), cli -> {
            assertThat(App.out(cli, "a 9")).isEqualTo("put");
            assertThat(cli.runLine("b 9").err()).endsWith("error: argument n: must be less than or equal to 5\n");
        });
    }
}
