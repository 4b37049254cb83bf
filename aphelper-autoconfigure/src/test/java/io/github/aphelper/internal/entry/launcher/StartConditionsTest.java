package io.github.aphelper.internal.entry.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartConditionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MAKEFLAGS=s MAKELEVEL=1 MFLAGS=-s MAKE_TERMOUT=/dev/pts/0 MAKE_TERMERR=/dev/pts/0 | ''
            MAKEOVERRIDES=x X=1                                                               | the variable X
            PYENV_VERSION=3.13 PYENV_DIR=/x PYENV_HOOK_PATH=/x PATH=/h/.pyenv/versions/3.13/bin:/h/.pyenv/libexec:/bin | ''
            ASDF_DIR=/opt/asdf PATH=/opt/asdf/shims:/bin:/bin                                 | ''
            PATH=/h/venv/bin:/bin                                                             | the variable PATH
            AWS_PROFILE=prod HISTORY_SIZE=1 _JAVA_OPTIONS=-Xmx1g | the variable AWS_PROFILE, the variable HISTORY_SIZE, the variable _JAVA_OPTIONS
            """)
    void onlyTheUsersVariablesCount(String variables, String differences) {
        StartConditions conditions = new StartConditions(List.of(), List.of());
        Map<String, String> own = Map.of("PATH", "/h/.pyenv/shims:/bin");
        Map<String, String> wrapped = new HashMap<>(own);
        Stream.of(variables.split(" ")).map(pair -> pair.split("=")).forEach(pair -> wrapped.put(pair[0], pair[1]));
        assertThat(String.join(
                        ", ",
                        StartConditions.differences(
                                conditions.describe(own, Path.of("")), conditions.describe(wrapped, Path.of("")))))
                .isEqualTo(differences);
    }
}
