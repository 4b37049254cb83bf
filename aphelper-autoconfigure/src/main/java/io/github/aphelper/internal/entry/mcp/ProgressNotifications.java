package io.github.aphelper.internal.entry.mcp;

import io.github.aphelper.Progress;
import io.modelcontextprotocol.server.McpAsyncServerExchange;
import io.modelcontextprotocol.spec.McpSchema;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Reports progress to a client that asked for it, at most ten times a second. The protocol's count may only rise, so
 * each step continues the count of the previous one.
 */
final class ProgressNotifications implements Progress {
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final McpAsyncServerExchange exchange;
    private final @Nullable Object token;
    private String label = "";
    private @Nullable Double total;
    private long done;
    private long reported = -1;
    private long reportedAt;
    private boolean ended;

    ProgressNotifications(McpAsyncServerExchange exchange, @Nullable Object token) {
        this.exchange = exchange;
        this.token = token;
    }

    @Override
    public synchronized void start(String label, long total) {
        this.label = label;
        this.total = total < 0 ? null : (Double) (double) (done + total);
        advance(0);
    }

    @Override
    public void start(String label) {
        start(label, -1);
    }

    @Override
    public synchronized void advance(long amount) {
        done += amount;
        if (reported < 0 || System.nanoTime() - reportedAt >= PAUSE_NANOS) {
            finish();
        }
    }

    @Override
    public synchronized void finish() {
        if (token != null && !ended && done > reported) {
            reported = done;
            reportedAt = System.nanoTime();
            exchange.progressNotification(new McpSchema.ProgressNotification(token, (double) done, total, label, null))
                    .onErrorComplete()
                    .subscribe();
        }
    }

    /** Drops all further progress, because the call has been answered or cancelled. */
    synchronized void end() {
        ended = true;
    }
}
