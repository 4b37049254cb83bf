package io.github.aphelper.sample.service;

import io.github.aphelper.CommandFilter;
import io.github.aphelper.ReadsArguments;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** With {@code --dry-run}, the command and the printing of its rows run in one transaction that rolls back. */
@Component
@Order(2)
@ReadsArguments("dry_run")
class DryRun implements CommandFilter {
    private final ObjectProvider<TransactionTemplate> transactions;

    DryRun(ObjectProvider<TransactionTemplate> transactions) {
        this.transactions = transactions;
    }

    @Override
    public int filter(Run run) {
        if (!run.arguments().getBoolean("dry_run")) {
            return run.proceed();
        }
        return transactions.getObject().execute(transaction -> {
            transaction.setRollbackOnly();
            return run.proceed();
        });
    }
}
