package io.github.aphelper.sample.client;

import io.github.aphelper.CommandException;
import io.github.aphelper.ExitCode;
import io.github.aphelper.Prompter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.client.HttpClientErrorException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

@Component
public class ConnectorCommands {
    private static final Logger LOG = LoggerFactory.getLogger(ConnectorCommands.class);

    private final ConnectApi api;

    ConnectorCommands(ConnectApi api) {
        this.api = api;
    }

    /** Tab offers these. */
    public List<String> names() {
        return api.names();
    }

    public Stream<Status> list() {
        return api.names().stream().sorted().map(this::status);
    }

    public Status status(String name) {
        LOG.info("asking for the status of {}", name);
        try {
            return api.status(name);
        } catch (HttpClientErrorException.NotFound missing) {
            throw new CommandException("there is no connector " + name, 4, "see which there are with: connect list");
        }
    }

    public Stream<Status> health(ExitCode exit) {
        return list().filter(Status::hasFailed).peek(failed -> exit.set(3));
    }

    public Map<String, String> config(String name) {
        return api.config(name);
    }

    public String edit(String name, Prompter prompter) {
        JsonMapper json = JsonMapper.shared();
        Optional<String> edited =
                prompter.edit(json.writerWithDefaultPrettyPrinter().writeValueAsString(api.config(name)), ".json");
        edited.ifPresent(text ->
                api.configure(name, json.readValue(text, new TypeReference<Map<String, String>>() {})));
        return name + (edited.isPresent() ? " is changed" : " is unchanged");
    }

    public void restart(String name) {
        api.restart(name);
    }

    public void delete(String name) {
        api.delete(name);
    }
}
