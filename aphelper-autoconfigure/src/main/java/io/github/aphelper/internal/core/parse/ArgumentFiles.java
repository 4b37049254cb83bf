package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Route;
import io.github.aphelper.internal.core.python.PyText;
import io.github.aphelper.internal.core.text.FileErrors;
import io.github.aphelper.internal.core.text.LineInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces each {@code @file} by its lines, within limits that hold for a whole parse. */
final class ArgumentFiles {
    private static final int MAX_MIB = 64;
    private static final long MAX_BYTES = MAX_MIB * 1024L * 1024;
    private static final int MAX_LINE = 16 * 1024 * 1024;
    private static final int MAX_WORDS = 2_000_000;
    private static final int MAX_FILES = 100_000;
    private static final String TOO_LARGE = "the files of one command line may hold " + MAX_MIB + " MiB in all";

    private final ParseContext context;
    private final SecretMasker secrets;
    private long bytes;
    private int words;
    private int files;

    /** A file whose words are still being expanded. The entry for the command line itself has no path. */
    private record Open(@Nullable Path path, Iterator<String> words) {}

    ArgumentFiles(ParseContext context, SecretMasker secrets) {
        this.secrets = secrets;
        this.context = context;
    }

    List<String> expand(List<String> typed, Route route) {
        String marks = route.command().syntax().filePrefixChars();
        if (marks.isEmpty()) {
            return typed;
        }
        secrets.notice(typed);
        List<String> expanded = new ArrayList<>(typed.size());
        Deque<Open> stack = new ArrayDeque<>(List.of(new Open(null, typed.iterator())));
        Set<@Nullable Path> reading = new HashSet<>();
        while (!stack.isEmpty()) {
            if (!stack.element().words().hasNext()) {
                reading.remove(stack.pop().path());
                continue;
            }
            String word = stack.element().words().next();
            if (word.isEmpty() || marks.indexOf(word.codePointAt(0)) < 0) {
                expanded.add(word);
            } else {
                String path = word.substring(word.offsetByCodePoints(0, 1));
                stack.push(open(
                        path, secrets.maskMisplaced(word, route).equals(word) ? path : Argument.MASK, reading, route));
            }
        }
        return expanded;
    }

    /**
     * Reads a file of arguments. Messages show {@code name}, which is masked if the word may be a secret that happens
     * to start with an at sign.
     */
    private Open open(String file, String name, Set<@Nullable Path> reading, Route route) {
        try {
            if (file.isEmpty()) {
                throw new NoSuchFileException(file);
            }
            Path path = context.directory().resolve(file);
            boolean regular = Files.isRegularFile(path);
            Path identity = regular ? path.toRealPath() : path.toAbsolutePath();
            if (!reading.add(identity)) {
                throw refusal(route, name, "it includes itself");
            } else if (++files > MAX_FILES) {
                throw refusal(route, name, "one command line may name " + MAX_FILES + " files");
            } else if (regular && bytes + Files.size(path) > MAX_BYTES) {
                throw refusal(route, name, TOO_LARGE);
            } else if (!regular && Files.exists(path) && !Files.isDirectory(path) && !context.mayReadPipes()) {
                throw refusal(route, name, "it is not a regular file");
            }
            try (InputStream in = Files.newInputStream(path)) {
                return new Open(
                        identity, read(new LineInput(in, MAX_LINE), name, route).iterator());
            }
        } catch (IOException | InvalidPathException failure) {
            throw failed(route, name, FileErrors.reason(failure));
        }
    }

    private List<String> read(LineInput input, String name, Route route) throws IOException {
        List<String> lines = new ArrayList<>();
        try {
            for (String line = input.next(); line != null; line = input.next()) {
                int before = lines.size();
                split(line, lines, input.endedWithBreak());
                words += lines.size() - before;
                if (bytes + input.bytesRead() > MAX_BYTES) {
                    throw refusal(route, name, TOO_LARGE);
                } else if (words > MAX_WORDS) {
                    throw refusal(route, name, "the files of one command line may hold " + MAX_WORDS + " lines in all");
                }
            }
        } catch (LineInput.LineTooLongException tooLong) {
            throw refusal(route, name, "line " + input.number() + " is longer than 16 MiB");
        } catch (LineInput.EncodingException garbled) {
            throw refusal(route, name, "line " + input.number() + ": " + garbled.getMessage());
        }
        bytes += input.bytesRead();
        return lines;
    }

    /** Splits a line further, because Python also ends a line at a form feed and a few other separators. */
    private static void split(String line, List<String> lines, boolean endedWithBreak) {
        int from = 0;
        for (int i = 0; i < line.length(); i++) {
            if (PyText.isLineBreak(line.charAt(i))) {
                lines.add(line.substring(from, i));
                from = i + 1;
            }
        }
        if (from < line.length() || endedWithBreak) {
            lines.add(line.substring(from));
        }
    }

    private static ParseException failed(Route route, String name, String reason) {
        String known = reason.replace(" or unable to access attributes of symbolic link", "");
        String errno = switch (known) {
            case "No such file or directory" -> "2";
            case "Permission denied" -> "13";
            case "Not a directory" -> "20";
            case "Is a directory" -> "21";
            case "File name too long" -> "36";
            case "Too many levels of symbolic links" -> "40";
            default -> null;
        };
        return errno == null
                ? refusal(route, name, reason)
                : ParseException.error(route, UsageMessage.Kind.FILE_ERROR, errno, known, PyText.repr(name));
    }

    private static ParseException refusal(Route route, String name, String reason) {
        return ParseException.error(route, UsageMessage.Kind.BAD_FILE, PyText.repr(name), reason);
    }
}
