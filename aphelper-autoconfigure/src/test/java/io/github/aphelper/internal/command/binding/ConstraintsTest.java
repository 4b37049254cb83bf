package io.github.aphelper.internal.command.binding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.aphelper.App;
import jakarta.validation.Validation;
import jakarta.validation.constraints.Max;
import org.hibernate.validator.constraints.Length;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.validation.annotation.Validated;

/** A constraint holds wherever Bean Validation lets it stand. */
class ConstraintsTest {
    interface Api {
        void onInterface(@Max(5) int count);
    }

    interface Limited {
        @Max(5)
        int getCount();
    }

    public static class OnGetter implements Limited {
        public int count;

        @Override
        public int getCount() {
            return count;
        }
    }

    static class OnConstructor {
        OnConstructor(@Max(5) int count) {}
    }

    public static class OnSetter {
        public void setCount(@Max(5) int count) {}
    }

    interface Strict {}

    record Grouped(@Max(value = 5, groups = Strict.class) int count) {}

    static class OnFactory {
        @JsonCreator
        static OnFactory of(@JsonProperty("count") @Max(5) int count) {
            return new OnFactory();
        }
    }

    public static class Commands implements Api {
        @Override
        public void onInterface(int count) {}

        public void onGetter(OnGetter it) {}

        public void onConstructor(OnConstructor it) {}

        public void onSetter(OnSetter it) {}

        public void grouped(@Validated(Strict.class) Grouped it) {}

        public void repeated(
                @Length(max = 9) @Length(max = 0, message = "must be less than or equal to 5") String count) {}

        public void onFactory(OnFactory it) {}
    }

    @BeforeAll
    static void startTheValidatorSoThatItsGreetingIsNoOutput() {
        Validation.buildDefaultValidatorFactory().close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"onInterface", "onGetter", "onConstructor", "onSetter", "grouped", "repeated"})
    void nineIsAUsageError(String function) {
        App.test(
                app(function),
                tester -> assertThat(App.usageError(tester, "-n 9"))
                        .isEqualTo("argument -n: must be less than or equal to 5"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"onInterface", "onGetter", "onConstructor", "onSetter", "grouped"})
    void fiveIsAccepted(String function) {
        App.test(app(function), tester -> assertThat(App.out(tester, "-n 5")).isEmpty());
    }

    @Test
    void aConstraintThatWouldBeSkippedIsRefusedAtStartUp() {
        app("onFactory")
                .run(context -> assertThat(context.getStartupFailure())
                        .hasStackTraceContaining("Bean Validation cannot see the constraint on 'count' in OnFactory"));
    }

    private static ApplicationContextRunner app(String function) {
        return App.of(
                "meta: {function: " + function + "}\nargs: {n: {short: -n, dest: count, type: int, required: true}}",
                Commands.class);
    }
}
