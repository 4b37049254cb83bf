package io.github.aphelper.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown page of the manual. */
record Page(Path path, String text) {
    /** A command of a console block, and the lines that the page shows below it. */
    record Exchange(String command, String output) {}

    static Page read(String name) throws IOException {
        Path path = Run.ROOT.resolve(name);
        return new Page(path, Files.readString(path));
    }

    List<Exchange> exchanges() {
        return find("(?ms)^```console\n(.*?)^```")
                .flatMap(block -> Stream.of(block.group(1).split("(?m)^\\$ ")).skip(1))
                .map(exchange -> exchange.split("\n", 2))
                .map(parts -> new Exchange(parts[0], parts[1]))
                .toList();
    }

    /** The blocks whose first line is a comment with a file's name, by that name. */
    Map<String, String> definitions() {
        return find("(?ms)^```\\w+\n((?://|#) ([\\w.]+\\.(?:jsonc|yaml))\n.*?)^```")
                .collect(Collectors.toMap(block -> block.group(2), block -> block.group(1)));
    }

    /** The names by which links reach the headings, as GitHub forms them. */
    List<String> anchors() {
        return find("(?m)^##+ (.*)")
                .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
                .map(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-'))
                .toList();
    }

    Stream<MatchResult> find(String regex) {
        return Pattern.compile(regex).matcher(text).results();
    }
}
