package io.github.aphelper.internal.command.data;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.PriorityOrdered;
import org.springframework.util.ClassUtils;

/**
 * Keeps the transactions of a cancelled command from committing, even if its method ignores the interrupt. It hooks into every
 * transaction manager that is a bean, and does nothing on threads that work for no command.
 */
public final class CancellationRollback implements BeanPostProcessor, PriorityOrdered {
    private static final boolean HAS_TRANSACTIONS = ClassUtils.isPresent(
            "org.springframework.transaction.TransactionManager", CancellationRollback.class.getClassLoader());

    /** Runs early, because Spring creates the transaction attribute source while it registers other post-processors. */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (HAS_TRANSACTIONS) {
            CommitVeto.installIn(bean);
        }
        return bean;
    }
}
