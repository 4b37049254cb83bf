package io.github.aphelper.internal.core.help;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Cli;
import io.github.aphelper.Lines;
import org.junit.jupiter.api.Test;

/** What a definition can opt in to. */
class RichHelpTest {
    @Test
    void markupIsReadOnlyWhereItIsOnAndNeverInValues() {
        String rest = """
                args: {v: {long: --version, action: version, version: '[bold]1[/]'}}
                subcommands:
                  a:
                    meta: {usage: '[red]%(prog)s[/red] [file]', description: '[bold]b [red]c[/][/] \\[bold]d[/] [dim]open'}
                    args: {x: {short: -x, default: '[red]y[/]', help: '%(default)s'}}
                """;
        Cli on = Cli.fromText("meta: {markup: true}\n" + rest);
        assertThat(Lines.exit(on, "a -h").out())
                .startsWith("usage: cli a [file]\n\nb c [bold]d[/] [dim]open\n")
                .contains("[red]y[/]");
        assertThat(Lines.exit(on, "--version").out()).isEqualTo("1\n");
        assertThat(Lines.exit(Cli.fromText("meta: {}\n" + rest), "--version").out())
                .isEqualTo("[bold]1[/]\n");
        assertThat(new Display(Layout.plain(80), true, Theme.standard()).show(Markup.read("[bold]b [red]c[/][/]")))
                .isEqualTo("\033[1mb \033[0m\033[1;31mc\033[0m");
    }

    @Test
    void laysMarkdownOut() {
        Cli cli = Cli.fromText("""
                markdown: true
                add_help: false
                subcommands: {commands: []}
                description: |
                  Runs *%(prog)s* with `code` and <b>tags</b>, see [this](https://example.org).

                  1. a first item that is long enough to wrap
                     - nested
                  2. second

                  ```
                  kept   as is
                  ```

                  | Name | Size |
                  | --- | ---: |
                  | a | 1 |
                """).withColumns(40);
        assertThat(Lines.exit(cli, "").out()).contains("""
                Runs cli with `code` and <b>tags</b>,
                see this (https://example.org).

                1. a first item that is long enough to
                   wrap
                   - nested
                2. second

                    kept   as is

                Name  Size
                a        1
                """);
    }

    @Test
    void formattersKeepParagraphsOrEveryLineBreak() {
        String rest =
                "\ndescription: [one, '  two', '', three]\narguments: [{name: -x, help: [a, b], keep_line_breaks: true}, {name: -y, help: [a, b, '', c]}]";
        assertThat(Lines.exit(Cli.fromText("formatter_class: ParagraphHelpFormatter" + rest), "-h")
                        .out())
                .contains(
                        "\none two\n\nthree\n",
                        "-x X        a\n              b\n",
                        "-y Y        a b\n\n              c\n");
        assertThat(Lines.exit(Cli.fromText("formatter_class: LineBreakHelpFormatter" + rest), "-h")
                        .out())
                .contains("\none\n  two\n\nthree\n");
        assertThat(Lines.exit(Cli.fromText("#" + rest), "-h").out())
                .contains("\none two three\n", "-x X        a\n              b\n", "-y Y        a b c\n");
    }

    @Test
    void showsRulesAndExamples() {
        Cli cli = Cli.fromText("""
                meta: {show_rules: true}
                subcommands:
                  a:
                    meta: {requires: {x: {AND: [y], message: other}}, examples: [-y, {args: -x -y, help: both}], epilog: End.}
                    args: {x: {short: -x, action: store_true}, y: {short: -y, action: store_true}}
                """);
        assertThat(Lines.exit(cli, "a -h").out())
                .endsWith("\nrules:\n  -x requires -y\n\nexamples:\n  cli a -y\n  cli a -x -y\n      both\n\nEnd.\n");
    }
}
