package io.github.aphelper.internal.core.text;

import static java.util.Objects.requireNonNullElse;

import java.io.FileNotFoundException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;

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
        } else if (failure instanceof DirectoryNotEmptyException) {
            return "Directory not empty";
        } else if (failure instanceof NotLinkException) {
            return "Not a symbolic link";
        } else if (failure instanceof FileSystemLoopException) {
            return "Too many levels of symbolic links";
        } else if (failure instanceof FileSystemException system) {
            // Without a reason, its message is only the path.
            return requireNonNullElse(system.getReason(), system.getClass().getSimpleName());
        } else if (failure instanceof CharacterCodingException) {
            return "it is not valid text; save the file in the UTF-8 encoding";
        } else if (failure instanceof InvalidPathException invalid) {
            return invalid.getReason();
        }
        return requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
    }
}
