package io.github.aphelper.internal.support.jpa;

import io.github.aphelper.internal.command.binding.MethodListener;
import io.github.aphelper.internal.command.binding.ResultResources;
import io.github.aphelper.internal.command.result.ResultShape;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.lang.annotation.Target;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.Ordered;
import org.springframework.core.env.Environment;
import org.springframework.orm.jpa.EntityManagerFactoryUtils;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Applies Spring's "open entity manager in view" to a command, so that lazy associations can be loaded after the transaction. */
public final class OpenEntityManager implements MethodListener, Ordered {
    private final ConfigurableListableBeanFactory beans;
    private final Environment environment;

    public OpenEntityManager(ConfigurableListableBeanFactory beans, Environment environment) {
        this.beans = beans;
        this.environment = environment;
    }

    /** A stream's transaction must begin inside this listener, so that it uses the same entity manager. */
    @Override
    public int getOrder() {
        return 0;
    }

    @Override
    public @Nullable Object around(Object bean, ResultShape shape, Target method, Consumer<ResultResources.Held> holder)
            throws Exception {
        if (shape.mayHoldEntities() && environment.getProperty("spring.jpa.open-in-view", Boolean.class, true)) {
            open(holder);
        }
        return method.callOn(bean);
    }

    /**
     * Opens an entity manager for each factory. It skips factories that are not created yet, since the command's bean
     * cannot be using them.
     */
    private void open(Consumer<ResultResources.Held> holder) {
        for (String name : beans.getBeanNamesForType(EntityManagerFactory.class, false, false)) {
            EntityManagerFactory factory =
                    beans.containsSingleton(name) ? beans.getBean(name, EntityManagerFactory.class) : null;
            if (factory != null && !TransactionSynchronizationManager.hasResource(factory)) {
                EntityManager manager = factory.createEntityManager();
                TransactionSynchronizationManager.bindResource(factory, new EntityManagerHolder(manager));
                holder.accept(printed -> {
                    TransactionSynchronizationManager.unbindResourceIfPossible(factory);
                    EntityManagerFactoryUtils.closeEntityManager(manager);
                });
            }
        }
    }
}
