package io.github.aphelper.internal.core.model;

/** Combines conditions by how many of them hold. */
public enum Operator {
    AND,
    OR,
    NAND,
    NOR,
    NOT,
    XOR,
    EXACTLY_ONE,
    AT_MOST_ONE;

    public boolean holds(int holding, int total) {
        return switch (this) {
            case AND -> holding == total;
            case OR -> holding > 0;
            case NAND -> holding < total;
            case NOR, NOT -> holding == 0;
            case XOR -> holding % 2 == 1;
            case EXACTLY_ONE -> holding == 1;
            case AT_MOST_ONE -> holding <= 1;
        };
    }
}
