package io.github.aphelper.internal.entry.launcher;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;

/** Prints {@code client.pl} for the launcher's cache. It comes from the jar, so that it speaks that jar's protocol. */
public final class PerlClient {
    private PerlClient() {}

    /**
     * Prints the client. The argument is the JDK's home as the script found it, which the client will send. This exits
     * with 1 if that differs from {@code java.home}, because a resident would then refuse every command.
     */
    public static void main(String[] args) throws IOException {
        if (!args[0].equals(System.getProperty("java.home"))) {
            System.exit(1);
        }
        try (InputStream in = requireNonNull(PerlClient.class.getResourceAsStream("client.pl"))) {
            in.transferTo(System.out);
        }
        System.exit(System.out.checkError() ? 1 : 0);
    }
}
