package io.github.aphelper.autoconfigure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * The {@code aphelper.*} properties. They are read before the context starts, so changing this bean has no effect.
 *
 * @since 0.1.0
 */
@ConfigurationProperties("aphelper")
public class AphelperProperties {
    /** The definition file: a classpath: or file: location, or a plain path. */
    private @Nullable String definition;

    /** The program's name, unless the definition has a prog. By default spring.application.name. */
    private @Nullable String prog;

    /** How the program runs. */
    private Mode mode = Mode.AUTO;

    /** The property names, or prefixes ending in *, that --name=value arguments may set. Empty for none. */
    private List<String> bootArguments = List.of("spring.*", "logging.*", "aphelper.*");

    /** How records, maps and collections that a method returns are printed. */
    private Output output = Output.AUTO;

    /** Whether a command's exception is followed by its stack trace. */
    private Boolean stackTrace = false;

    /** Whether help, version and usage errors are answered before the application context starts. */
    private Boolean earlyAnswers = true;

    /** Whether the hidden first arguments such as --aphelper-check are available. */
    private Boolean tools = true;

    private final Help help = new Help();

    private final Shell shell = new Shell();

    public @Nullable String getDefinition() {
        return definition;
    }

    public void setDefinition(@Nullable String definition) {
        this.definition = definition;
    }

    public @Nullable String getProg() {
        return prog;
    }

    public void setProg(@Nullable String prog) {
        this.prog = prog;
    }

    public Mode getMode() {
        return mode;
    }

    public void setMode(Mode mode) {
        this.mode = mode;
    }

    public List<String> getBootArguments() {
        return bootArguments;
    }

    public void setBootArguments(List<String> bootArguments) {
        this.bootArguments = bootArguments;
    }

    public Output getOutput() {
        return output;
    }

    public void setOutput(Output output) {
        this.output = output;
    }

    public Boolean getStackTrace() {
        return stackTrace;
    }

    public void setStackTrace(Boolean stackTrace) {
        this.stackTrace = stackTrace;
    }

    public Boolean getEarlyAnswers() {
        return earlyAnswers;
    }

    public void setEarlyAnswers(Boolean earlyAnswers) {
        this.earlyAnswers = earlyAnswers;
    }

    public Boolean getTools() {
        return tools;
    }

    public void setTools(Boolean tools) {
        this.tools = tools;
    }

    public Help getHelp() {
        return help;
    }

    public Shell getShell() {
        return shell;
    }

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

    /** When to use colour. */
    public enum Color {
        AUTO,
        ALWAYS,
        NEVER
    }

    /** How headings are written on a terminal. */
    public enum HeadingCase {
        AS_WRITTEN,
        TITLE,
        UPPER
    }

    /** How help and errors look. */
    public static class Help {
        /** When help, errors and tables are coloured. */
        private Color color = Color.AUTO;

        /** How headings are written on a terminal. */
        private HeadingCase headingCase = HeadingCase.AS_WRITTEN;

        /** The style of each role, such as 'bold red'. */
        private Map<String, String> styles = new LinkedHashMap<>();

        /** Further things to pick out in help texts, each with a pattern and a style. */
        private List<Highlight> highlights = new ArrayList<>();

        public Color getColor() {
            return color;
        }

        public void setColor(Color color) {
            this.color = color;
        }

        public HeadingCase getHeadingCase() {
            return headingCase;
        }

        public void setHeadingCase(HeadingCase headingCase) {
            this.headingCase = headingCase;
        }

        public Map<String, String> getStyles() {
            return styles;
        }

        public void setStyles(Map<String, String> styles) {
            this.styles = styles;
        }

        public List<Highlight> getHighlights() {
            return highlights;
        }

        public void setHighlights(List<Highlight> highlights) {
            this.highlights = highlights;
        }
    }

    /**
     * Something to pick out in help texts.
     *
     * @param pattern a regular expression
     * @param style the style of its matches, by default that of code
     */
    public record Highlight(
            @Nullable String pattern, @Nullable String style) {}

    /** The interactive shell. */
    public static class Shell {
        /** Where the shell's history is kept. By default in the user's state directory. */
        private @Nullable String historyFile;

        /** How many lines of history are kept. With 0, none is stored. */
        private Integer historySize = 1000;

        /** Whether Spring Shell's auto-configuration is loaded. By default only if the application needs it. */
        private @Nullable Boolean springShellBeans;

        public @Nullable String getHistoryFile() {
            return historyFile;
        }

        public void setHistoryFile(@Nullable String historyFile) {
            this.historyFile = historyFile;
        }

        public Integer getHistorySize() {
            return historySize;
        }

        public void setHistorySize(Integer historySize) {
            this.historySize = historySize;
        }

        public @Nullable Boolean getSpringShellBeans() {
            return springShellBeans;
        }

        public void setSpringShellBeans(@Nullable Boolean springShellBeans) {
            this.springShellBeans = springShellBeans;
        }
    }
}
