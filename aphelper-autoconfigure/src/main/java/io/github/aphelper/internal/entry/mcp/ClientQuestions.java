package io.github.aphelper.internal.entry.mcp;

import static java.util.Objects.requireNonNullElse;

import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.terminal.CallerTerminal;
import io.modelcontextprotocol.server.McpAsyncServerExchange;
import io.modelcontextprotocol.spec.McpSchema;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * Asks the user through the client, by what the protocol calls elicitation.
 *
 * @param inputEnded completes when the client's input has ended, so that no answer can arrive
 */
record ClientQuestions(
        McpAsyncServerExchange exchange, StdioTransport transport, Mono<Void> inputEnded, ToolResult result)
        implements CallerTerminal {
    private static final String ANSWER = "answer";

    /** A client can ask only if it supports forms. Support for URL elicitation is not enough. */
    @Override
    public boolean canAsk() {
        McpSchema.ClientCapabilities client = exchange.getClientCapabilities();
        return client != null
                && client.elicitation() != null
                && (client.elicitation().form() != null || client.elicitation().url() == null);
    }

    /** Asks for confirmation with a form that has no fields. Accepting the form means yes. */
    @Override
    public Boolean confirm(String question) {
        Map<String, Object> answer = elicit(question, Map.of("type", "object", "properties", Map.of()));
        return answer != null && !answer.containsValue(false);
    }

    /** Asks for a string. It returns null for a secret, because the protocol forbids asking for one in a form. */
    @Override
    public @Nullable String ask(String question, boolean secret) {
        Map<String, Object> answer = secret
                ? null
                : elicit(
                        result.takeErr() + question.strip(),
                        Map.of("type", "object", "properties", Map.of(ANSWER, Map.of("type", "string"))));
        return answer == null ? null : String.valueOf(answer.getOrDefault(ANSWER, ""));
    }

    /** Sends a form and returns its values, or null if the user did not accept it. */
    private @Nullable Map<String, Object> elicit(String message, Map<String, Object> form) {
        if (CurrentRun.isStopping()) {
            return null;
        }
        McpSchema.ElicitFormRequest question =
                McpSchema.ElicitFormRequest.builder(message, form).build();
        McpSchema.ElicitResult answer = null;
        try {
            // Cancelling the call interrupts this wait.
            answer = exchange.createElicitation(question)
                    .takeUntilOther(inputEnded)
                    .block();
        } finally {
            transport.closeQuestion(question, answer != null);
        }
        return answer == null || answer.action() != McpSchema.ElicitResult.Action.ACCEPT
                ? null
                : requireNonNullElse(answer.content(), Map.of());
    }
}
