package io.github.aphelper.internal.entry.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.Cli;
import io.github.aphelper.internal.command.execution.Settings;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.outcome.CliAccess;
import io.github.aphelper.internal.entry.config.SettingsBinder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.env.MockEnvironment;

/** Every kind of run, decided without starting an application. */
class LaunchPlanTest {
    private static final String GROUP = """
            meta: {}
            args: {url: {long: --spring.url}, verbose: {long: --verbose, action: store_true}}
            subcommands: {add: {meta: {function: add}}}
            """;

    @ParameterizedTest(name = "{0} {1} [{2}]")
    @CsvSource(delimiter = '|', textBlock = """
            MAIN        | auto     | add                         | COMMAND early
            MAIN        | auto     | --help                      | COMMAND early
            MAIN        | auto     | unknown                     | COMMAND
            MAIN        | auto     |                             | SHELL
            MAIN        | auto     | --spring.profiles.active=p  | SHELL
            MAIN        | auto     | --aphelper-shell add        | SHELL
            MAIN        | auto     | --aphelper-check            | COMMAND holds-back
            MAIN        | auto     | --aphelper-check --strict   | COMMAND holds-back
            MAIN        | auto     | --aphelper-startup          | COMMAND holds-back
            MAIN        | auto     | --aphelper-complete a       | COMMAND holds-back
            MAIN        | auto     | --aphelper-docs man         | COMMAND holds-back early
            MAIN        | auto     | add --aphelper-check        | COMMAND early
            MAIN        | auto     | --aphelper-attach add       | PROCESS_TOOL holds-back
            MAIN        | auto     | --aphelper-launcher         | PROCESS_TOOL holds-back
            MAIN        | auto     | --aphelper-diff old.yaml    | PROCESS_TOOL holds-back
            MAIN        | auto     | --aphelper-resident start   | PROCESS_TOOL holds-back
            MAIN        | auto     | --aphelper-resident run     | RESIDENT holds-back
            MAIN        | auto     | --aphelper-mcp              | MCP_SERVER holds-back
            MAIN        | one-shot |                             | COMMAND
            MAIN        | one-shot | --aphelper-explain add      | COMMAND holds-back
            MAIN        | shell    | --aphelper-complete a       | COMMAND holds-back
            MAIN        | one-shot | --aphelper-shell            | SHELL
            MAIN        | shell    |                             | SHELL
            MAIN        | shell    | --help                      | SHELL
            MAIN        | shell    | --aphelper-docs man         | COMMAND holds-back
            MAIN        | none     | add                         | ORDINARY
            MAIN        | service  |                             | SERVING
            MAIN        | service  | --server.port=1 --own=2     | SERVING
            MAIN        | service  | --debug --some.flag         | SERVING
            MAIN        | service  | add --server.port=1         | COMMAND holds-back early
            MAIN        | service  | --hlep                      | COMMAND holds-back early
            MAIN        | service  | --verbose                   | COMMAND holds-back early
            MAIN        | service  | --spring.url=x              | COMMAND holds-back early
            MAIN        | service  | --aphelper-chek             | COMMAND holds-back early
            MAIN        | service  | --aphelper-shell            | SHELL holds-back
            RESTARTABLE | auto     | add                         | COMMAND early
            RESTARTABLE | service  |                             | SERVING
            TEST        | auto     | add                         | COMMAND
            TEST        | auto     | --aphelper-mcp              | COMMAND holds-back
            TEST        | service  |                             | SERVING
            TEST        | service  | add                         | COMMAND holds-back
            SECONDARY   | auto     | add                         | ORDINARY
            SECONDARY   | service  | --aphelper-check            | ORDINARY
            """)
    void theRoleTheModeAndTheArgumentsDecide(ProcessRole role, String mode, String line, String expected) {
        assertThat(describe(plan(role, GROUP, line, "aphelper.mode=" + mode))).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0} [{1}] {2}")
    @CsvSource(delimiter = '|', textBlock = """
            MAIN | --aphelper-check        | aphelper.tools=false                                | COMMAND early
            MAIN | --help                  | aphelper.early-answers=false                        | COMMAND
            MAIN | add                     | aphelper.attach.enabled=true                        | COMMAND early attach
            MAIN | --aphelper-check        | aphelper.attach.enabled=true                        | COMMAND holds-back
            MAIN | --aphelper-resident run | aphelper.attach.enabled=true                        | RESIDENT holds-back
            MAIN |                         | aphelper.attach.enabled=true aphelper.mode=service  | SERVING attach
            MAIN | add                     | aphelper.attach.enabled=true aphelper.mode=service  | COMMAND holds-back early
            MAIN |                         | aphelper.attach.enabled=true aphelper.mode=none     | ORDINARY
            TEST |                         | aphelper.attach.enabled=true                        | SHELL
            TEST |                         | aphelper.attach.enabled=true aphelper.attach.socket=s | SHELL attach
            MAIN | --own=1                 | aphelper.mode=service aphelper.boot-arguments=a.*   | COMMAND holds-back early
            """)
    void settingsChangeThePlan(ProcessRole role, String line, String properties, String expected) {
        assertThat(describe(plan(role, GROUP, line, properties.split(" ")))).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0} [{1}]")
    @CsvSource(delimiter = '|', textBlock = """
            func: run                                           |                  | COMMAND
            arguments: [{name: --aphelper-check}]    | --aphelper-check | COMMAND early
                                                                  | --help           | COMMAND
                                                                  | --aphelper-check | COMMAND holds-back
            """)
    void theDefinitionChangesThePlanOnceItIsKnown(String definition, String line, String expected) {
        assertThat(describe(plan(ProcessRole.MAIN, definition, line))).isEqualTo(expected);
    }

    @ParameterizedTest(name = "{0} [{1}]")
    @CsvSource(delimiter = '|', textBlock = """
            auto    | add --spring.a=1 --logging.b=2 --aphelper.c=3 | [add] [--spring.a=1, --logging.b=2, --aphelper.c=3]
            auto    | add --server.port=1 --debug --spring.a        | [add, --server.port=1, --debug, --spring.a] []
            service | add --server.port=1 --management.a=2 --own=3  | [add, --own=3] [--server.port=1, --management.a=2]
            auto    | add -- --spring.a=1                           | [add, --, --spring.a=1] []
            auto    | --spring.url=x --=y add                       | [--spring.url=x, --=y, add] []
            service | --own=1 --debug                               | [] [--own=1, --debug]
            """)
    void argumentsAreDividedBetweenTheDefinitionAndBoot(String mode, String line, String expected) {
        CommandLine divided =
                plan(ProcessRole.MAIN, GROUP, line, "aphelper.mode=" + mode).line();
        assertThat(divided.words() + " " + divided.forBoot()).isEqualTo(expected);
    }

    private static LaunchPlan plan(ProcessRole role, String definition, String line, String... properties) {
        MockEnvironment environment = new MockEnvironment();
        Stream.of(properties)
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> environment.setProperty(pair[0], pair[1]));
        Settings settings = new SettingsBinder().bind(environment);
        Program program = definition == null ? null : CliAccess.program(Cli.fromText(definition));
        List<String> typed = line == null ? List.of() : List.of(line.split(" "));
        BootArguments allowed = new BootArguments(settings.properties().bootArguments());
        return LaunchPlan.of(role, CommandLine.of(typed, allowed, settings.mode(), program), settings, program);
    }

    private static String describe(LaunchPlan plan) {
        return plan.purpose()
                + (plan.holdsBackWork() ? " holds-back" : "")
                + (plan.mayAnswerEarly() ? " early" : "")
                + (plan.acceptsAttach() ? " attach" : "");
    }
}
