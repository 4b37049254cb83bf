package io.github.aphelper.sample.service;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class Account {
    @Id
    private String login = "";

    private boolean locked;

    protected Account() {}

    Account(String login) {
        this.login = login;
    }

    public String getLogin() {
        return login;
    }

    public boolean isLocked() {
        return locked;
    }

    void lock() {
        locked = true;
    }
}
