package io.github.aphelper.internal.settings;

import io.github.aphelper.internal.model.Program;
import org.jspecify.annotations.Nullable;

/**
 * The starter's settings.
 *
 * @param prog the program's name unless the definition has one; null to go by the file's name
 */
public record AphelperSettings(
        @Nullable String definition,
        @Nullable String prog,
        Mode mode,
        Output output,
        boolean stackTrace,
        boolean earlyAnswers,
        boolean tools,
        HelpSettings help,
        @Nullable String historyFile,
        int historySize) {

    /** How the program runs. */
    public enum Mode {
        AUTO,
        ONE_SHOT,
        SHELL,
        NONE
    }

    /** How a method's structured result is printed. */
    public enum Output {
        AUTO,
        TABLE,
        JSON
    }

    /** Throws {@link InvalidSettingException} for a bad value. */
    public static AphelperSettings read(PropertyLookup lookup) {
        PropertyReader reader = new PropertyReader(lookup);
        String prog = reader.text(Property.PROG.key());
        return new AphelperSettings(
                definition(lookup),
                prog != null ? prog : reader.text("spring.application.name"),
                reader.choice(Property.MODE, Mode.AUTO),
                reader.choice(Property.OUTPUT, Output.AUTO),
                reader.flag(Property.STACK_TRACE, false),
                reader.flag(Property.EARLY_ANSWERS, true),
                reader.flag(Property.TOOLS, true),
                HelpSettings.read(reader),
                reader.text(Property.HISTORY_FILE.key()),
                reader.count(Property.HISTORY_SIZE, 1000));
    }

    public static @Nullable String definition(PropertyLookup lookup) {
        return new PropertyReader(lookup).text(Property.DEFINITION.key());
    }

    /** Whether to load Spring Shell's auto-configuration; null to go by what the application's classes need. */
    public static @Nullable Boolean springShellBeans(PropertyLookup lookup) {
        PropertyReader reader = new PropertyReader(lookup);
        return reader.text(Property.SPRING_SHELL_BEANS.key()) == null
                ? null
                : reader.flag(Property.SPRING_SHELL_BEANS, false);
    }

    /** The program under the name that the properties give it. */
    public Program named(Program program) {
        return prog == null ? program : program.withDefaultName(prog);
    }
}
