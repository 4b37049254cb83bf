package io.github.aphelper.sample.tasks

import io.github.aphelper.UsageException
import jakarta.validation.constraints.Max
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.flow
import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.boot.runApplication
import org.springframework.stereotype.Component

@JvmInline
value class TaskId(val number: Int) {
    init {
        require(number > 0) { "numbers start at 1" }
    }
}

data class Task(val id: TaskId, val title: String, val isActive: Boolean)

data class Filter(val text: String?, @Max(100) val limit: Int = 2)

@Component
class Tasks {
    private val all =
        listOf(Task(TaskId(1), "write", false), Task(TaskId(2), "test", true), Task(TaskId(3), "ship", true))

    fun greet(name: String = "world") = "Hello, $name!"

    fun list(filter: Filter): Sequence<Task> =
        all.asSequence().filter { filter.text.orEmpty() in it.title }.take(filter.limit)

    suspend fun show(id: TaskId): Task {
        delay(10)
        return all.find { it.id == id } ?: throw UsageException("there is no task ${id.number}")
    }

    fun watch(): Flow<Task> = flow {
        try {
            while (true) {
                all.filter { it.isActive }.forEach { emit(it) }
                delay(200)
            }
        } finally {
            System.err.println("stopped watching")
        }
    }
}

@SpringBootApplication class TasksApplication

fun main(args: Array<String>) {
    runApplication<TasksApplication>(*args)
}
