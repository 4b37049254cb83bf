package io.github.aphelper.sample.service;

import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;

interface Accounts extends JpaRepository<Account, String> {
    List<Account> findAllByOrderByLogin();
}
