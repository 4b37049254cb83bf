package io.github.aphelper.internal.entry.service;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.orm.jpa.AbstractEntityManagerFactoryBean;
import org.springframework.orm.jpa.JpaVendorAdapter;
import org.springframework.util.ClassUtils;

/**
 * Turns Hibernate's {@code show-sql} into its SQL log. Hibernate prints the statements with {@code System.out} on the command's
 * thread, where they would end up in the command's result.
 */
public final class SqlToLog implements BeanPostProcessor {
    private static final String SHOW_SQL = "hibernate.show_sql";

    private SqlToLog() {}

    public static void install(ConfigurableListableBeanFactory beans) {
        if (ClassUtils.isPresent("org.springframework.orm.jpa.JpaVendorAdapter", beans.getBeanClassLoader())
                && ClassUtils.isPresent("jakarta.persistence.EntityManagerFactory", beans.getBeanClassLoader())) {
            beans.addBeanPostProcessor(new SqlToLog());
        }
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof AbstractEntityManagerFactoryBean factory) {
            JpaVendorAdapter vendor = factory.getJpaVendorAdapter();
            Object shown = factory.getJpaPropertyMap()
                    .getOrDefault(
                            SHOW_SQL,
                            vendor == null ? null : vendor.getJpaPropertyMap().get(SHOW_SQL));
            if (Boolean.parseBoolean(String.valueOf(shown))) {
                factory.getJpaPropertyMap().put(SHOW_SQL, "false");
                LoggingSystem.get(bean.getClass().getClassLoader()).setLogLevel("org.hibernate.SQL", LogLevel.DEBUG);
            }
        }
        return bean;
    }
}
