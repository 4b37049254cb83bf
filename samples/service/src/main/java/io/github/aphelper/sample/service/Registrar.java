package io.github.aphelper.sample.service;

import io.github.aphelper.UsageException;
import org.jspecify.annotations.Nullable;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
public class Registrar {
    private final Accounts accounts;

    /** An account that has just been opened. */
    public record Opened(String login, @Nullable String createdBy) {}

    Registrar(Accounts accounts) {
        this.accounts = accounts;
    }

    @PreAuthorize("hasRole('OPERATOR')")
    @Transactional
    public Opened open(String login) {
        if (accounts.existsById(login)) {
            throw new UsageException("the account " + login + " exists already");
        }
        return new Opened(login, accounts.save(new Account(login)).createdBy());
    }
}
