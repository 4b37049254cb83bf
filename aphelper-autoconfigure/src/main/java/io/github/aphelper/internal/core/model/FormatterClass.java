package io.github.aphelper.internal.core.model;

/** The ways to lay help out, which can be combined. The first five are argparse's. */
public enum FormatterClass {
    PLAIN("HelpFormatter"),
    RAW_DESCRIPTION("RawDescriptionHelpFormatter"),
    RAW_TEXT("RawTextHelpFormatter"),
    DEFAULTS("ArgumentDefaultsHelpFormatter"),
    METAVAR_TYPE("MetavarTypeHelpFormatter"),
    /** Wraps, but keeps blank lines. */
    PARAGRAPHS("ParagraphHelpFormatter"),
    /** Wraps, but keeps every line break. */
    LINE_BREAKS("LineBreakHelpFormatter");

    private final String spelling;

    FormatterClass(String spelling) {
        this.spelling = spelling;
    }

    public String spelling() {
        return spelling;
    }

    /** Whether this one already does all that the other does, as a subclass of it in Python. */
    public boolean includes(FormatterClass other) {
        return other == this || other == PLAIN || (this == RAW_TEXT && other == RAW_DESCRIPTION);
    }
}
