package io.github.aphelper.internal.core.model;

import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a command is offered to agents.
 *
 * @param exposed the key {@code mcp}, which children inherit
 * @param effect null if the definition does not say
 */
public record ToolOptions(boolean exposed, @Nullable Effect effect) {
    public static final ToolOptions DEFAULT = new ToolOptions(false, null);
    private static final int MAX_NAME = 64;

    /** What running a command does. */
    public enum Effect {
        READ,
        WRITE,
        DESTRUCTIVE
    }

    /** The commands that are tools: exposed, with a function, and neither hidden nor below a hidden one. */
    public static List<Route> tools(Route root) {
        return root.visibleTree().stream()
                .filter(route -> route.command().function() != null
                        && route.command().runOptions().tool().exposed())
                .toList();
    }

    /**
     * Returns the tool's name, such as {@code files_checksum}. A name that is too long is cut, and ends in a hash of
     * the full name.
     */
    public static String name(Route route) {
        String name =
                route.parent() == null ? "run" : String.join("_", route.names()).replaceAll("[^A-Za-z0-9_-]", "_");
        String hash = "_" + HexFormat.of().toHexDigits(name.hashCode());
        return name.length() <= MAX_NAME ? name : name.substring(0, MAX_NAME - hash.length()) + hash;
    }
}
