package io.github.aphelper.sample.client;

import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.service.annotation.DeleteExchange;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.annotation.HttpExchange;
import org.springframework.web.service.annotation.PostExchange;
import org.springframework.web.service.annotation.PutExchange;

@HttpExchange("/connectors")
public interface ConnectApi {
    @GetExchange
    List<String> names();

    @GetExchange("/{name}/status")
    Status status(@PathVariable String name);

    @GetExchange("/{name}/config")
    Map<String, String> config(@PathVariable String name);

    @PutExchange("/{name}/config")
    void configure(@PathVariable String name, @RequestBody Map<String, String> config);

    @PostExchange("/{name}/restart")
    void restart(@PathVariable String name);

    @DeleteExchange("/{name}")
    void delete(@PathVariable String name);
}
