package io.github.aphelper.internal.core.text;

import static java.util.Objects.requireNonNullElse;

import java.io.FileNotFoundException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Says why a file could not be opened, in the operating system's words. */
public final class FileErrors {
    private FileErrors() {}

    public static String reason(Exception failure) {
        if (failure instanceof NoSuchFileException || failure instanceof FileNotFoundException) {
            return "No such file or directory";
        } else if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        } else if (failure instanceof NotDirectoryException) {
            return "Not a directory";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "File exists";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        } else if (failure instanceof InvalidPathException invalid) {
            return invalid.getReason();
        }
        return requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
    }
}
