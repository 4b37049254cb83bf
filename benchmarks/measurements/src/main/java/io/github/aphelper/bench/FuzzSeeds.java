package io.github.aphelper.bench;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Writes the definitions of the conformance cases in one folder as files in another. */
public final class FuzzSeeds {
    private FuzzSeeds() {}

    public static void main(String[] args) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(args[0]), "*.jsonl")) {
            for (Path file : files) {
                for (String line : Files.readAllLines(file)) {
                    JsonNode one = JsonMapper.shared().readTree(line);
                    if (!one.has("refused")) {
                        Files.writeString(
                                Path.of(args[1], one.get("id").asString() + ".json"),
                                one.get("definition").toString());
                    }
                }
            }
        }
    }
}
