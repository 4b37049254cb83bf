package io.github.aphelper.internal.support.tx;

import java.util.List;
import java.util.function.Supplier;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.PriorityOrdered;
import org.springframework.util.function.SingletonSupplier;

/** Adds a {@link CommitVeto} to each blocking transaction manager that is a bean and accepts Spring's listeners. */
public final class TransactionManagers implements BeanPostProcessor, PriorityOrdered {
    private final Supplier<List<TransactionListener>> listeners;

    public TransactionManagers(ObjectProvider<TransactionListener> listeners) {
        this.listeners = SingletonSupplier.of(() -> listeners.orderedStream().toList());
    }

    /**
     * Returns the lowest priority. Being {@code PriorityOrdered} at all is what matters, because Spring creates the
     * transaction attribute source while it registers the ordinary post-processors.
     */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        CommitVeto.installIn(bean, listeners);
        return bean;
    }
}
