package io.github.aphelper.sample.service;

import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.integration.annotation.InboundChannelAdapter;
import org.springframework.integration.annotation.Poller;
import org.springframework.integration.annotation.ServiceActivator;
import org.springframework.integration.core.MessageSource;
import org.springframework.integration.jdbc.inbound.JdbcPollingChannelAdapter;

/** Polls the table of sign-ups, and makes an account of each. It needs no marking: pollers do not start in a command. */
@Configuration(proxyBeanMethods = false)
class Signups {
    private final Accounts accounts;

    Signups(Accounts accounts) {
        this.accounts = accounts;
    }

    @Bean
    @InboundChannelAdapter(channel = "newSignups", poller = @Poller(fixedDelay = "1000"))
    MessageSource<Object> signupRows(DataSource database) {
        JdbcPollingChannelAdapter rows = new JdbcPollingChannelAdapter(database, "select login from signup");
        rows.setUpdateSql("delete from signup where login in (:login)");
        return rows;
    }

    @ServiceActivator(inputChannel = "newSignups")
    public void open(List<Map<String, String>> rows) {
        for (Map<String, String> row : rows) {
            row.values().stream()
                    .filter(login -> !accounts.existsById(login))
                    .forEach(login -> accounts.save(new Account(login)));
        }
    }
}
