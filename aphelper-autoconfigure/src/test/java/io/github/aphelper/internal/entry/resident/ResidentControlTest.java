package io.github.aphelper.internal.entry.resident;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ResidentControlTest {
    @Test
    void anOptionFromAVariableIsNotRepeated() {
        assertThat(ResidentControl.withoutInherited(
                        List.of("-javaagent:a.jar", "-Dname=two words", "-Xmx1g", "-Xss1m", "-Xmx1g", "-ea"),
                        Map.of(
                                "JAVA_TOOL_OPTIONS",
                                " -javaagent:a.jar  -Dname='two words' -Xmx1g",
                                "_JAVA_OPTIONS",
                                "-ea")))
                .containsExactly("-Xss1m", "-Xmx1g");
    }
}
