package io.github.aphelper.internal.command.binding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.github.aphelper.App;
import io.github.aphelper.Arg;
import java.util.List;
import lombok.Builder;
import lombok.Singular;
import lombok.ToString;
import lombok.Value;
import lombok.experimental.SuperBuilder;
import lombok.extern.jackson.Jacksonized;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

/** Objects are filled as Jackson sees them. */
class ObjectsTest {
    record Ignoring(String name, @JsonIgnore int cache) {}

    @JsonNaming(PropertyNamingStrategies.KebabCaseStrategy.class)
    record Named(Integer xCoord) {}

    @ToString
    public static class Renamed {
        private String label;
        private int xCoord;
        private int calls;

        @JsonProperty("name")
        public String getLabel() {
            return label;
        }

        public void setLabel(String label) {
            this.label = label;
        }

        public int getXCoord() {
            return xCoord;
        }

        public void setXCoord(int xCoord) {
            this.xCoord = xCoord;
        }

        public int getCalls() {
            return calls;
        }
    }

    @Value
    @Builder
    static class Built {
        @Arg("name")
        String label;

        @Singular
        List<String> tags;
    }

    @Value
    @Builder
    @Jacksonized
    static class Defaulted {
        @Builder.Default
        String name = "world";
    }

    @Value
    static class Plain {
        String name;
    }

    @SuperBuilder
    @ToString
    static class Inherited {
        private final String name;
    }

    static class Unmakeable {
        Unmakeable(int a, int b) {}

        Unmakeable(String a, String b) {}
    }

    public static class Commands {
        public String ignoring(Ignoring it) {
            return it.toString();
        }

        public String named(Named it) {
            return it.toString();
        }

        public String renamed(Renamed it) {
            return it.toString();
        }

        public String built(Built it) {
            return it.toString();
        }

        public String defaulted(Defaulted it) {
            return it.toString();
        }

        public String plain(Plain it) {
            return it.toString();
        }

        public String inherited(Inherited it) {
            return it.toString();
        }

        public void unmakeable(Unmakeable it) {}
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ignoring  | --name a             | Ignoring[name=a, cache=0]
            named     | --x-coord 3          | Named[xCoord=3]
            renamed   | --name a --x-coord 3 | Renamed(label=a, xCoord=3, calls=0)
            built     | --name a --tags b c  | Built(label=a, tags=[b, c])
            defaulted | --x-coord 1          | Defaulted(name=world)
            defaulted | --name a             | Defaulted(name=a)
            plain     | --name a             | Plain(name=a)
            inherited | --name a             | Inherited(name=a)
            """)
    void fills(String function, String line, String expected) {
        App.test(app(function), tester -> assertThat(App.out(tester, line)).endsWith(expected));
    }

    @Test
    void aClassThatCannotBeMadeIsRefusedAtStartUp() {
        app("unmakeable")
                .run(context -> assertThat(context.getStartupFailure())
                        .hasStackTraceContaining("Unmakeable cannot be filled from several arguments"));
    }

    private static ApplicationContextRunner app(String function) {
        return App.of(
                "meta: {function: " + function
                        + "}\nargs: {name: {long: --name}, x: {long: --x-coord, type: int}, tags: {long: --tags, nargs: +}}",
                Commands.class);
    }
}
