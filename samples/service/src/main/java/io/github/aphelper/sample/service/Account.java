package io.github.aphelper.sample.service;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityListeners;
import jakarta.persistence.Id;
import org.jspecify.annotations.Nullable;
import org.springframework.data.annotation.CreatedBy;
import org.springframework.data.jpa.domain.support.AuditingEntityListener;

@Entity
@EntityListeners(AuditingEntityListener.class)
public class Account {
    @Id
    private String login = "";

    private boolean locked;

    @CreatedBy
    private @Nullable String createdBy;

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

    @Nullable
    String createdBy() {
        return createdBy;
    }

    void lock() {
        locked = true;
    }
}
