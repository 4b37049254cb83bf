package io.github.aphelper.sample.client;

import com.fasterxml.jackson.annotation.JsonAlias;
import java.util.List;

/** The state of a connector and of its tasks. */
public record Status(String name, String type, Connector connector, List<Task> tasks) {
    public record Connector(
            String state, @JsonAlias("worker_id") String worker) {}

    public record Task(
            int id, String state, @JsonAlias("worker_id") String worker) {}

    boolean hasFailed() {
        return connector.state().equals("FAILED")
                || tasks.stream().anyMatch(task -> task.state().equals("FAILED"));
    }
}
