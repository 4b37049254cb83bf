package io.github.aphelper.sample.client;

import io.github.aphelper.Aphelper;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.web.client.support.RestClientHttpServiceGroupConfigurer;
import org.springframework.web.service.registry.ImportHttpServices;

@SpringBootApplication
@ImportHttpServices(group = "connect", types = ConnectApi.class)
public class ConnectApplication {
    public static void main(String[] args) {
        Aphelper.run(ConnectApplication.class, args);
    }

    @Bean
    RestClientHttpServiceGroupConfigurer authorization(Credentials credentials) {
        return groups -> groups.forEachClient(
                (group, client) -> client.requestInitializer(request -> credentials.addTo(request.getHeaders())));
    }
}
