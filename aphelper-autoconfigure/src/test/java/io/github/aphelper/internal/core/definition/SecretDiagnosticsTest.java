package io.github.aphelper.internal.core.definition;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SecretDiagnosticsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "arguments: [{name: --key, default: hunter2, secret: true, hlep: x}]",
                "arguments: [{name: --key, hlep: x, secret: true, default: 'hunter2, too'}]",
                "arguments:\n- name: --key\n  default: hunter2, too\n  type: duration\n  min: x\n  const: [hunter2]\n  secret: yes",
                "{\"arguments\": [{\"name\": \"--key\", \"secret\": true, \"default\": \"a\\\"hunter2\" \"help\": 1}]}",
                "arguments: [{name: --key, secret: true, type: date, default: hunter2}]"
            })
    void aFaultNeverQuotesASecret(String definition) {
        assertThatThrownBy(() -> Cli.fromText(definition))
                .hasMessageContaining("***")
                .hasMessageNotContaining("hunter2")
                .hasMessageNotContaining("too");
    }

    @Test
    void otherDefaultsStayAndTheCaretStillPoints() {
        assertThatThrownBy(() -> Cli.fromText(
                        "arguments: [{name: --key, secret: true, default: hunter2}, {name: -n, default: 5, hlep: x}]"))
                .hasMessageContaining("""
                          | arguments: [{name: --key, secret: true, default: ***}, {name: -n, default: 5, hlep: x}]
                          |                                                                               ^
                        """);
    }
}
