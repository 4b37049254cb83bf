package io.github.aphelper.sample.service;

import jakarta.persistence.QueryHint;
import java.util.List;
import java.util.stream.Stream;
import org.hibernate.jpa.HibernateHints;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.QueryHints;

interface Accounts extends JpaRepository<Account, String> {
    List<Account> findAllByOrderByLogin();

    @QueryHints(@QueryHint(name = HibernateHints.HINT_FETCH_SIZE, value = "1000"))
    Stream<AccountRow> streamAllBy();
}
