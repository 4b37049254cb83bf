package io.github.aphelper.sample.service;

import io.github.aphelper.Streams;
import io.github.aphelper.UsageException;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

@Component
public class AccountCommands {
    private final Accounts accounts;

    AccountCommands(Accounts accounts) {
        this.accounts = accounts;
    }

    public List<Account> list() {
        return accounts.findAllByOrderByLogin();
    }

    @Transactional(readOnly = true)
    public Stream<AccountRow> export() {
        return accounts.streamAllBy();
    }

    @PreAuthorize("hasRole('OPERATOR')")
    @Transactional
    public String add(String login) {
        if (accounts.existsById(login)) {
            throw new UsageException("the account " + login + " exists already");
        }
        accounts.save(new Account(login));
        return "added " + login;
    }

    @PreAuthorize("hasRole('OPERATOR')")
    @Transactional
    public String lock(String login) {
        accounts.findById(login)
                .orElseThrow(() -> new UsageException("there is no account " + login))
                .lock();
        return "locked " + login;
    }

    /** Adds all logins or none. */
    @PreAuthorize("hasRole('OPERATOR')")
    @Transactional
    public void load(Streams streams) {
        streams.reader()
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(login -> streams.err().println(add(login.strip())));
    }
}
