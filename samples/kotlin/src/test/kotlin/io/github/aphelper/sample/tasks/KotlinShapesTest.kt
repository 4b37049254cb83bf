package io.github.aphelper.sample.tasks

import io.github.aphelper.Cli
import io.github.aphelper.CliTester
import io.github.aphelper.autoconfigure.AphelperAutoConfiguration
import jakarta.validation.constraints.Max
import jakarta.validation.constraints.NotBlank
import java.util.function.Supplier
import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.flowOf
import org.aopalliance.intercept.MethodInterceptor
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.params.ParameterizedTest
import org.junit.jupiter.params.provider.CsvSource
import org.springframework.aop.framework.ProxyFactory
import org.springframework.boot.autoconfigure.AutoConfigurations
import org.springframework.boot.test.context.runner.ApplicationContextRunner

/** The shapes of Kotlin functions that the sample itself does not show. */
class KotlinShapesTest {
    data class Options(val id: TaskId = TaskId(7), val rest: List<String> = listOf(".")) {
        var name: String = "kept"
    }

    open class Shapes {
        fun required(name: String) = name

        fun nullable(name: String?, id: TaskId?) = "$name $id"

        fun ids(rest: List<TaskId>) = rest.toString()

        fun options(options: Options) = "$options ${options.name}"

        fun limited(@Max(5) id: Int = 1, @NotBlank name: String = "x") = "$id $name"

        suspend fun late(@Max(5) id: Int = 3): Int {
            delay(1)
            println("after the delay")
            return id
        }

        suspend fun unit() = delay(1)

        suspend fun flowing() = flowOf(1, 2)

        fun wrapped() = TaskId(4)

        fun failed(): Result<String> = Result.failure(IllegalStateException("no luck"))

        fun duration(): Duration = 90.seconds

        fun unsigned(id: UInt) = "$id"

        fun misspelt(nmae: String = "x") = nmae

        open fun advised(name: String = "default") = name
    }

    @ParameterizedTest
    @CsvSource(
        delimiter = '|',
        quoteCharacter = '~',
        textBlock =
            """
            required | ~~ | 2 | argument --name: a value is required
            nullable | ~~ | 0 | null null
            nullable | --id 2 | 0 | null TaskId(number=2)
            nullable | --id 0 | 2 | argument --id: invalid TaskId value: '0' (numbers start at 1)
            ids | 1 2 | 0 | [TaskId(number=1), TaskId(number=2)]
            options | ~~ | 0 | Options(id=TaskId(number=7), rest=[.]) kept
            options | --id 1 --name n a | 0 | Options(id=TaskId(number=1), rest=[a]) n
            limited | ~~ | 0 | 1 x
            limited | --id 9 | 2 | argument --id: must be less than or equal to 5
            late | ~~ | 3 | after the delay
            late | --id 9 | 2 | argument --id: must be less than or equal to 5
            unit | ~~ | 0 | ~~
            flowing | ~~ | 0 | [1,2]
            wrapped | ~~ | 0 | 4
            failed | ~~ | 1 | no luck
            duration | ~~ | 0 | 1m 30s
            advised | ~~ | 0 | <default>""",
    )
    fun runs(function: String, line: String, code: Int, lastLine: String) {
        app(function).run { context ->
            val result = context.getBean(CliTester::class.java).runLine(line)
            assertThat((result.out + result.err).trimEnd().lines().last().removePrefix("cli: error: "))
                .isEqualTo(lastLine)
            assertThat(result.exitCode).isEqualTo(code)
        }
    }

    @ParameterizedTest
    @CsvSource("unsigned, nothing converts Long to UInt", "misspelt, no argument matches the parameter 'nmae'")
    fun refusesAtStartUp(function: String, reason: String) {
        app(function).run { context -> assertThat(context.startupFailure).hasStackTraceContaining(reason) }
    }

    private fun app(function: String): ApplicationContextRunner {
        val definition =
            "meta: {function: shapes.$function}\nargs: {name: {long: --name}, id: {long: --id, type: int}, rest: {nargs: '*'}}"
        val proxy =
            ProxyFactory(Shapes()).apply { addAdvice(MethodInterceptor { "<${it.proceed()}>" }) }.proxy as Shapes
        return ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(AphelperAutoConfiguration::class.java))
            .withBean(Cli::class.java, Supplier { Cli.fromText(definition) })
            .withBean("shapes", Shapes::class.java, Supplier { proxy })
    }
}
