package io.github.aphelper.sample.service;

import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

@Component
public class TeamCommands {
    private final Registrar registrar;

    TeamCommands(Registrar registrar) {
        this.registrar = registrar;
    }

    /** Each account is opened while its row is printed, after this method has returned. */
    public Stream<Registrar.Opened> enrol(List<String> logins) {
        return logins.stream().map(registrar::open);
    }
}
