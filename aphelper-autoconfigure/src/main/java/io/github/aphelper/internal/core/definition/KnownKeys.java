package io.github.aphelper.internal.core.definition;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The keys that each kind of object may have. The JSON Schemas and the reference page are tested against these. */
enum KnownKeys {
    NODE("$schema include meta args subparsers subcommands parents"),
    META(
            Shared.PARSER,
            "parser_description parser_help aliases function groups exclusive_groups",
            "subparser_title subparser_description subparser_dest subparser_required subparser_help subparser_metavar"),
    PARENT("include meta args"),
    ARGUMENT(Shared.ARGUMENT, "short long flags"),
    FUNCTION("name args"),
    GROUP("title description"),
    EXCLUSIVE_GROUP("required"),
    EXAMPLE("args help"),
    DECLI_PARSER(Shared.PARSER, "$schema include name func arguments subcommands exit_on_error"),
    DECLI_SUBCOMMANDS("commands title description prog dest required help metavar"),
    DECLI_ARGUMENT(Shared.ARGUMENT, "name"),
    RULE(Shared.OPERATORS, "message"),
    LISTED_RULE(Shared.OPERATORS, "message when"),
    CONDITION(Shared.OPERATORS, "given value is");

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<String> keys;

    KnownKeys(String... parts) {
        this.keys = new LinkedHashSet<>(List.of(String.join(" ", parts).split(" ")));
    }

    boolean has(String key) {
        return keys.contains(key);
    }

    List<String> keys() {
        return List.copyOf(keys);
    }

    /** The keys that both formats have. */
    private static final class Shared {
        static final String PARSER = "prog usage description epilog help deprecated hidden parents prefix_chars"
                + " fromfile_prefix_chars argument_default conflict_handler add_help allow_abbrev formatter_class"
                + " suggest_on_error intermixed requires color markup markdown show_rules examples"
                + " starts max_help_position help_width unknown_args default_subcommand confirm optional attach resource_bundle"
                + " mcp effect lock help_command category available inherit_rules properties needs columns pager";
        static final String ARGUMENT = "action nargs const default type choices required help metavar dest version"
                + " deprecated group exclusive_group global env property secret prompt min max pattern complete"
                + " keep_line_breaks split allow_dash atomic ignore_case require_equals sets mcp";
        static final String OPERATORS = "AND OR NAND NOR NOT XOR EXACTLY_ONE AT_MOST_ONE";
    }
}
