package io.github.aphelper.sample.service;

import java.util.Base64;
import org.springframework.stereotype.Component;

import java.security.SecureRandom;

/** With {@code aphelper.beans=needed}, this command starts no database. */
@Component
public class PasswordCommands {
    public String suggest() {
        byte[] secret = new byte[18];
        new SecureRandom().nextBytes(secret);
        return Base64.getUrlEncoder().encodeToString(secret);
    }
}
