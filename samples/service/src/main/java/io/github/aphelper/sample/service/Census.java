package io.github.aphelper.sample.service;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Logs the number of accounts. It needs no marking: schedules do not start in a command. */
@Component
class Census {
    private static final Logger LOG = LoggerFactory.getLogger(Census.class);

    private final Accounts accounts;

    Census(Accounts accounts) {
        this.accounts = accounts;
    }

    @Scheduled(fixedRateString = "${accounts.census-every}")
    void take() {
        LOG.info("census: {} accounts", accounts.count());
    }
}
