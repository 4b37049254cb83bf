package io.github.aphelper.internal.core.model;

import org.jspecify.annotations.Nullable;

/** How many words an argument takes: argparse's {@code nargs}. */
public record Arity(Kind kind, int min, int max) {
    public static final Arity NONE = exactly(0);
    public static final Arity ONE = new Arity(Kind.ONE, 1, 1);
    public static final Arity OPTIONAL = new Arity(Kind.OPTIONAL, 0, 1);
    public static final Arity ANY = new Arity(Kind.ANY, 0, Integer.MAX_VALUE);
    public static final Arity SOME = new Arity(Kind.SOME, 1, Integer.MAX_VALUE);
    public static final Arity REMAINDER = new Arity(Kind.REMAINDER, 0, Integer.MAX_VALUE);
    public static final Arity COMMAND = new Arity(Kind.COMMAND, 1, Integer.MAX_VALUE);

    /** The forms of {@code nargs}. */
    public enum Kind {
        ONE,
        OPTIONAL,
        ANY,
        SOME,
        EXACTLY,
        REMAINDER,
        COMMAND
    }

    public static Arity exactly(int count) {
        return new Arity(Kind.EXACTLY, count, count);
    }

    /** Whether the argument's value is one item and not a list. */
    public boolean isSingle() {
        return kind == Kind.ONE || kind == Kind.OPTIONAL;
    }

    /** Whether it takes the rest of the line, flags included. */
    public boolean isOpen() {
        return kind == Kind.REMAINDER || kind == Kind.COMMAND;
    }

    /** The value of {@code nargs} in argparse. */
    public @Nullable Object nargs() {
        return switch (kind) {
            case ONE -> null;
            case OPTIONAL -> "?";
            case ANY -> "*";
            case SOME -> "+";
            case EXACTLY -> Long.valueOf(min);
            case REMAINDER -> "...";
            case COMMAND -> "A...";
        };
    }
}
