package io.github.aphelper.internal.core.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that choose how a result is printed. */
public final class OutputNames {
    /** A table on a terminal, and JSON anywhere else. */
    public static final String AUTO = "auto";

    public static final String TABLE = "table";
    public static final String JSON = "json";

    /** The formats that are built in. */
    public static final List<String> FORMATS = List.of(TABLE, JSON, "jsonl", "yaml", "csv", "tsv");

    private OutputNames() {}

    /** Splits a word such as {@code name,size}, or a list of such words, into field names without duplicates. */
    public static List<String> fields(@Nullable Object words) {
        return (words instanceof List<?> list ? list.stream() : Stream.ofNullable(words))
                .flatMap(word -> Stream.of(String.valueOf(word).split(",")))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
