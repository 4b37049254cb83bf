package io.github.aphelper.internal.support.http;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.command.execution.FailureDescriber;
import io.github.aphelper.internal.run.Run;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpStatus;
import org.springframework.util.StringUtils;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.client.RestClientResponseException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Describes a failed request as {@code GET https://host/path: 404 Not Found: no such connector}. It never prints a raw body. */
public final class HttpFailures implements FailureDescriber {
    private static final int MAX_DETAIL = 500;

    @Override
    public @Nullable String describe(Throwable failure, Run run) {
        if (failure instanceof RestClientResponseException refused) {
            int code = refused.getStatusCode().value();
            HttpStatus known = HttpStatus.resolve(code);
            String request = run.attribute(Requests.class, Requests::new).lastAnsweredWith(code);
            return (request == null ? "an HTTP request failed" : request) + ": " + code
                    + (known == null ? "" : " " + known.getReasonPhrase()) + detail(refused);
        }
        // Only the message has the method and the address.
        Matcher request = failure instanceof ResourceAccessException
                ? Pattern.compile("I/O error on (\\w+) request for \"(.*?)\"")
                        .matcher(String.valueOf(failure.getMessage()))
                : null;
        return request != null && request.lookingAt()
                ? request.group(1) + " " + withoutSecrets(request.group(2)) + ": " + reason(failure)
                : null;
    }

    /** Removes the user, the password and the query. */
    static String withoutSecrets(String address) {
        return address.replaceFirst("[?#].*", "").replaceFirst("//[^/]*@", "//");
    }

    /** The {@code detail} of a {@code ProblemDetail}, or the {@code message} that many other JSON errors have. */
    private static String detail(RestClientResponseException refused) {
        try {
            JsonNode body = JsonMapper.shared().readTree(refused.getResponseBodyAsString());
            return Stream.of("detail", "message")
                    .map(body::path)
                    .filter(text -> text.isString() && !text.asString().isBlank())
                    .map(text ->
                            ": " + StringUtils.truncate(text.asString().strip().replaceAll("\\s+", " "), MAX_DETAIL))
                    .findFirst()
                    .orElse("");
        } catch (JacksonException notJson) {
            return "";
        }
    }

    /** Describes the root cause. The JDK's client gives no message for an unknown host or a refused connection. */
    private static String reason(Throwable failure) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        if (root instanceof UnresolvedAddressException || root instanceof UnknownHostException) {
            return "unknown host";
        } else if (failure.getCause() instanceof ConnectException && root.getMessage() == null) {
            return "connection refused";
        }
        return requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
    }
}
