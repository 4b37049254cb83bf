package io.github.aphelper.sample.client;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;

/** A server on loopback with two connectors, of which {@code mail} has a failed task. */
final class FakeCluster extends Dispatcher {
    private static final String STATUS = """
            {"name":"%s","type":"sink","connector":{"state":"RUNNING","worker_id":"w1"},"tasks":[{"id":0,"state":"%s","worker_id":"w2"}]}""";

    final MockWebServer server = new MockWebServer();
    final List<RecordedRequest> requests = new CopyOnWriteArrayList<>();

    FakeCluster() {
        server.setDispatcher(this);
        try {
            server.start(InetAddress.getLoopbackAddress(), 0);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    String url() {
        return "http://127.0.0.1:" + server.getPort();
    }

    @Override
    public MockResponse dispatch(RecordedRequest request) {
        requests.add(request);
        return switch (request.getTarget()) {
            case "/connectors" -> answer(200, "application/json", "[\"orders\",\"mail\"]");
            case "/connectors/orders/status" -> answer(200, "application/json", STATUS.formatted("orders", "RUNNING"));
            case "/connectors/mail/status" -> answer(200, "application/json", STATUS.formatted("mail", "FAILED"));
            case "/connectors/mail/config" -> answer(200, "application/json", "{\"tasks.max\":\"1\"}");
            case "/connectors/mail/restart" -> answer(502, "text/html", "<html>\n<h1>Bad Gateway</h1>\n</html>");
            case "/connectors/orders/restart" ->
                answer(
                        409,
                        "application/problem+json",
                        "{\"title\":\"Conflict\",\"detail\":\"a rebalance is under way\"}");
            default -> answer(404, "application/json", "{\"error_code\":404,\"message\":\"Connector not found\"}");
        };
    }

    private static MockResponse answer(int status, String type, String body) {
        return new MockResponse.Builder()
                .code(status)
                .addHeader("Content-Type", type)
                .body(body)
                .build();
    }
}
