package io.github.aphelper.sample.client;

import io.github.aphelper.Arg;
import io.github.aphelper.CommandScope;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** The token may differ from one line of the shell to the next, so each command gets a bean of its own. */
@Component
@CommandScope
class Credentials {
    private final @Nullable String token;

    Credentials(@Arg("token") @Nullable String token) {
        this.token = token;
    }

    void addTo(HttpHeaders headers) {
        if (token != null) {
            headers.setBearerAuth(token);
        }
    }
}
