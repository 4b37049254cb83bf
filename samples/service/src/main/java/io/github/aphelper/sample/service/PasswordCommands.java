package io.github.aphelper.sample.service;

import java.security.SecureRandom;
import java.util.Base64;
import org.springframework.stereotype.Component;

/** With {@code aphelper.beans=needed}, this command starts no database. */
@Component
public class PasswordCommands {
    public String suggest() {
        byte[] secret = new byte[18];
        new SecureRandom().nextBytes(secret);
        return Base64.getUrlEncoder().encodeToString(secret);
    }
}
