package io.github.aphelper.internal.command.data;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.function.Consumer;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.orm.jpa.EntityManagerFactoryUtils;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Spring's "open entity manager in view" for a command: lazy associations can be loaded after the transaction. */
record OpenEntityManager(EntityManagerFactory factory, EntityManager manager) implements DataSession.Held {
    /** Skips factories that are not created yet, since the command's bean cannot be using them. */
    static void open(ConfigurableListableBeanFactory beans, Consumer<DataSession.Held> holder) {
        for (String name : beans.getBeanNamesForType(EntityManagerFactory.class, false, false)) {
            EntityManagerFactory factory =
                    beans.containsSingleton(name) ? beans.getBean(name, EntityManagerFactory.class) : null;
            if (factory != null && !TransactionSynchronizationManager.hasResource(factory)) {
                EntityManager manager = factory.createEntityManager();
                TransactionSynchronizationManager.bindResource(factory, new EntityManagerHolder(manager));
                holder.accept(new OpenEntityManager(factory, manager));
            }
        }
    }

    @Override
    public void release(boolean printed) {
        TransactionSynchronizationManager.unbindResourceIfPossible(factory);
        EntityManagerFactoryUtils.closeEntityManager(manager);
    }
}
