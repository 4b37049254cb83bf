package io.github.aphelper.internal.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Lines;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShellLineTest {
    @Test
    void splitsWithPosixQuotes() {
        assertThat(Lines.words("a  'b c' \"d\\\"e\" f\\ g '' n=\"7\"x 'h\\'"))
                .containsExactly("a", "b c", "d\"e", "f g", "", "n=7x", "h\\");
    }

    @Test
    void keepsABackslashBeforeAnOrdinaryCharacter() {
        assertThat(Lines.words("load C:\\data\\a.txt \"C:\\$x\\n\""))
                .containsExactly("load", "C:\\data\\a.txt", "C:\\$x\\n");
    }

    @Test
    void takesOnlyALeadingHashForAComment() {
        assertThat(Lines.words("  # it's a comment")).isEmpty();
        assertThat(Lines.words("--color #fff")).containsExactly("--color", "#fff");
    }

    @Test
    void continuesAfterAnOpenQuoteOrAFinalBackslash() {
        assertThat(List.of("a 'b", "a \"b", "a \\"))
                .allMatch(line -> ShellLine.split(line).isUnfinished());
        assertThat(ShellLine.split("a \\\\").isUnfinished()).isFalse();
        assertThat(Lines.words("a\\\nb \\\n c 'd\ne'")).containsExactly("ab", "c", "d\ne");
    }
}
