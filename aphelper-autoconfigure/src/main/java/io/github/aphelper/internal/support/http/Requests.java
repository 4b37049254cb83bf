package io.github.aphelper.internal.support.http;

import io.github.aphelper.internal.run.CurrentRun;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.restclient.RestClientCustomizer;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.client.RestClient;

/** Remembers a run's last failed request for each status, because {@code RestClient}'s exception does not say which request it was. */
public final class Requests {
    private final Map<Thread, String> underWay = new ConcurrentHashMap<>();
    private final Map<Integer, String> failed = new ConcurrentHashMap<>();

    /** Watches the clients from Boot's builder. It changes no request and handles no status. */
    public static final class Recorder implements RestClientCustomizer {
        @Override
        public void customize(RestClient.Builder builder) {
            builder.requestInitializer(request -> ofRun().ifPresent(requests -> requests.underWay.put(
                            Thread.currentThread(),
                            request.getMethod() + " "
                                    + HttpFailures.withoutSecrets(
                                            request.getURI().toString()))))
                    .defaultStatusHandler(
                            status -> {
                                ofRun().ifPresent(requests -> requests.answered(status));
                                return false;
                            },
                            (request, response) -> {});
        }

        private static Optional<Requests> ofRun() {
            return Optional.ofNullable(CurrentRun.get()).map(run -> run.attribute(Requests.class, Requests::new));
        }
    }

    @Nullable
    String lastAnsweredWith(int status) {
        return failed.get(status);
    }

    private void answered(HttpStatusCode status) {
        String request = underWay.remove(Thread.currentThread());
        if (request != null && status.isError()) {
            failed.put(status.value(), request);
        }
    }
}
