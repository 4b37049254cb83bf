package io.github.aphelper.internal.command.binding;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.Arguments;
import io.github.aphelper.internal.entry.launch.DefinitionFailureAnalyzer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.diagnostics.FailureAnalysis;

class StartupCheckTest {
    enum Shape {
        ROUND
    }

    record Options(String nmae) {}

    static class First {
        First() {
            throw new AssertionError("the check must not create beans");
        }

        public void shared() {}

        public void twice() {}

        public void twice(Arguments arguments) {}

        void hidden() {}

        public void misspelt(boolean dryRnu) {}

        public void record(Options options) {}

        public void misfits(int dryRun, String tags, Thread name, Shape shape) {}
    }

    static class Second {
        public void shared() {}
    }

    @Test
    void reportsEveryDisagreementTogetherWithoutCreatingBeans() {
        String definition = """
                meta: {}
                args:
                  dry: {long: --dry-run, action: store_true}
                  tags: {long: --tags, nargs: +}
                  name: {long: --name, complete: second.shared}
                  shape: {long: --shape, choices: [square]}
                  custom: {long: --custom, type: 'bean:second', action: 'bean:nobody'}
                subcommands:
                  a: {meta: {function: frist.shared}}
                  b: {meta: {function: first.shard}}
                  c: {meta: {function: shared}}
                  d: {meta: {function: twice}}
                  e: {meta: {function: first.hidden}}
                  f: {meta: {function: misspelt}}
                  g: {meta: {function: record}}
                  h: {meta: {function: misfits}}
                  i: {}
                  j: {meta: {function: toString}}
                """;
        App.of(definition, First.class, Second.class).run(context -> {
            FailureAnalysis analysis = new DefinitionFailureAnalyzer().analyze(context.getStartupFailure());
            assertThat(analysis.getDescription().lines().filter(line -> !line.matches("  (at |\\|).*")))
                    .containsSubsequence(
                            "definition:5:34: error: 'second.shared' cannot supply candidates",
                            "  fix: it must be a Converter or Function from String",
                            "definition:7:57: error: no bean named 'nobody'",
                            "definition:9:24: error: no bean named 'frist'",
                            "  fix: did you mean 'first'?",
                            "definition:10:24: error: the bean 'first' has no public method 'shard'",
                            "  fix: did you mean 'shared'?",
                            "  fix: write one of: first.shared, second.shared",
                            "definition:12:24: error: 'twice' is ambiguous: it is overloaded",
                            "  fix: make it a public instance method",
                            "definition:14:24: error: no argument matches the parameter 'dryRnu' of First.misspelt",
                            "  fix: did you mean 'dry_run'?",
                            "definition:15:24: error: no argument matches 'nmae' in Options",
                            "definition:16:24: error: the values of 'dry_run' can never fit the parameter 'dryRun' of First.misfits: nothing converts Boolean to int",
                            "definition:16:24: error: the values of 'tags' can never fit the parameter 'tags' of First.misfits: a list is no String",
                            "definition:16:24: error: the values of 'shape' can never fit the parameter 'shape' of First.misfits: none of ['square'] converts to Shape",
                            "definition:17:3: error: the command 'i' has no function",
                            "definition:18:24: error: no bean of the application has a public method 'toString'");
        });
    }

    public static class Rows {
        public String delete() {
            return "all";
        }

        public String delete(List<String> names) {
            return "only " + names;
        }
    }

    @Test
    void anOverloadMustTakeEveryArgument() {
        App.test(
                App.of("meta: {function: delete}\nargs: {names: {nargs: +}}", Rows.class),
                tester -> assertThat(App.out(tester, "a")).isEqualTo("only [a]"));
        App.of("meta: {function: delete}\nargs: {ids: {nargs: +}}", Rows.class)
                .run(context -> assertThat(context.getStartupFailure())
                        .hasStackTraceContaining("the arguments fit no overload of 'delete'")
                        .hasStackTraceContaining("(), (List names)"));
    }
}
