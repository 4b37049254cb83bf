package io.github.aphelper.internal.core.model;

/** Says what the parser does when the user gives an argument. */
public enum Action {
    STORE("store"),
    STORE_CONST("store_const"),
    STORE_TRUE("store_true"),
    STORE_FALSE("store_false"),
    APPEND("append"),
    APPEND_CONST("append_const"),
    EXTEND("extend"),
    COUNT("count"),
    HELP("help"),
    VERSION("version"),
    BOOLEAN_OPTIONAL("BooleanOptionalAction"),
    /** Stores the format in which the command's result is printed. */
    OUTPUT_FORMAT("output_format"),
    /** Stores the fields of the result that are printed, from words such as {@code name,size}. */
    OUTPUT_FIELDS("output_fields"),
    /** Stores a JMESPath expression, whose value is printed in place of the result. */
    OUTPUT_QUERY("output_query"),
    /** Stores true, which leaves the header out of a table, CSV and TSV. */
    OUTPUT_NO_HEADER("output_no_header"),
    /** Counts, and lowers the log level of the application's packages by that many steps. */
    VERBOSITY("verbosity"),
    /** Stores the path of a file of option values. Its constant is the list of places to look in. */
    CONFIG_FILE("config_file"),
    /** A custom action of the application, which a bean carries out. */
    BEAN("bean"),
    /** Picks a subcommand and hands it the remaining words. */
    COMMAND("command");

    private final String spelling;

    Action(String spelling) {
        this.spelling = spelling;
    }

    public String spelling() {
        return spelling;
    }

    public boolean takesValues() {
        return this == STORE
                || this == APPEND
                || this == EXTEND
                || this == BEAN
                || (isForLibrary() && !counts() && !isSwitch());
    }

    public boolean counts() {
        return this == COUNT || this == VERBOSITY;
    }

    /** Whether the starter itself uses the argument's value, so that the method need not take it. */
    public boolean isForLibrary() {
        return this == OUTPUT_FORMAT
                || this == OUTPUT_FIELDS
                || this == OUTPUT_QUERY
                || this == OUTPUT_NO_HEADER
                || this == CONFIG_FILE
                || this == VERBOSITY;
    }

    /** Whether its value is true or false. */
    public boolean isSwitch() {
        return storesTrue() || this == STORE_FALSE || this == BOOLEAN_OPTIONAL;
    }

    public boolean storesTrue() {
        return this == STORE_TRUE || this == OUTPUT_NO_HEADER;
    }

    /** Whether each use adds to the earlier ones, so that using it again makes sense. */
    public boolean accumulates() {
        return this == APPEND || this == APPEND_CONST || this == EXTEND || counts() || this == BEAN;
    }
}
