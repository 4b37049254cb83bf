package io.github.aphelper.internal.core.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.aphelper.Cli;
import io.github.aphelper.Lines;
import io.github.aphelper.internal.core.lint.DefinitionCheck;
import io.github.aphelper.internal.core.model.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HintsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        meta: {};arguments: {a: {}}                             | fix: write "args"
        meta: {};commands: {a: {}}                              | fix: write "subcommands"
        meta: {func: a}                                         | fix: write "function"
        meta: {};args: {a: {hidden: true}}                      | "help": "==SUPPRESS=="
        meta: {};args: {a: {description: x}}                    | fix: write "help"
        meta: {};args: {a: {arity: 2}}                          | fix: write "nargs"
        meta: {};args: {a: {negatable: true}}                   | BooleanOptionalAction
        meta: {};args: {a: {paramLabel: X}}                     | fix: write "metavar"
        meta: {};args: {a: {defaultValue: X}}                   | fix: write "default"
        meta: {};args: {a: {long: people, required: true}}      | for an option, write '--people'
        meta: {};args: {a: {short: v, action: store_true}}      | for an option, write '-v'
        arguments: [{name: a, help: pay, rounded up}]           | put the whole value of 'help' in quotes
        args: {a: {}};subcommands: {b: {meta: {function: c}}}   | the top-level "meta" is missing
        """)
    void oneFaultSaysWhatToWrite(String definition, String hint) {
        assertThat(Lines.faults(definition.replace(';', '\n'))).contains(hint).containsOnlyOnce("error:");
    }

    @Test
    void aQuestionIsOfferedOnlyRealDestinations() {
        assertThat(Lines.faults(
                        "meta: {}\nsubcommands: {a: {meta: {function: f, confirm: '%(zzz)s'}, args: {name: {}}}}"))
                .contains("use one of: name, yes")
                .doesNotContain("SUPPRESS");
    }

    @Test
    void aMissingFileNamesTheOneBesideIt() throws IOException {
        Files.writeString(folder.resolve("cli.yaml"), "meta: {}");
        assertThatThrownBy(() -> Cli.load(folder.resolve("cli.yml"))).hasMessageContaining("did you mean 'cli.yaml'?");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "meta: {};args:;  key: {secret: true, default: hunter2};  n: {default: 5, help: [}",
                "meta: {};args:;  key:;    secret: true;    default: hunter2;  n:;    default: 5: x"
            })
    void aSyntaxErrorMasksOnlyTheDefaultOfASecret(String definition) {
        assertThat(Lines.faults(definition.replace(';', '\n')))
                .contains("default: 5")
                .doesNotContain("***");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "meta: {};args:;  key:;    default: hunter2: x;    secret: true",
                "meta: {};args:;  key:;    secret: true;    help: a;      default: hunter2",
                "meta: {};args:;  key:;    secret: true;   default: hunter2",
                "meta: {};args:;  key: {default: 'hun}ter2' help: a,;    secret: true}",
                "meta: {};x: &s {secret: true};args:;  key:;    <<: *s;    default: hunter2: x"
            })
    void aSecretStaysMaskedWhateverIsBrokenAroundIt(String definition) {
        assertThat(Lines.faults(definition.replace(';', '\n'))).contains("***").doesNotContain("ter2");
    }

    @ParameterizedTest
    @CsvSource({"zh-CN,zh_Hans,UTF-8", "zh-TW,zh_Hant,UTF-8", "nb-NO,no,ISO-8859-1", "he,iw,UTF-8", "de-CH,de,UTF-16"})
    void aTranslationIsFoundAsAResourceBundleWouldBe(String locale, String suffix, String encoding) throws IOException {
        Files.write(folder.resolve("texts_" + suffix + ".properties"), "a=gr\u00fcn".getBytes(encoding));
        assertThat(withBundle().in(Locale.forLanguageTag(locale)).texts().get("${bundle:a}"))
                .isEqualTo("gr\u00fcn");
    }

    @Test
    void theCheckNamesATranslationThatIsSkipped() throws IOException {
        Files.writeString(folder.resolve("texts_fr_CA.properties"), "a=C:\\users");
        assertThat(DefinitionCheck.run(withBundle(), List.of(), false).err())
                .contains("texts_fr_CA.properties: warning: this translation is skipped");
    }

    private Program withBundle() throws IOException {
        Files.writeString(folder.resolve("texts.properties"), "a=green");
        return DefinitionLoader.load(
                Location.of(Files.writeString(folder.resolve("cli.yaml"), "meta: {resource_bundle: texts}")));
    }
}
