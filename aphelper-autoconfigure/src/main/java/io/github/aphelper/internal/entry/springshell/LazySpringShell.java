package io.github.aphelper.internal.entry.springshell;

import static java.util.Objects.requireNonNullElse;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * Makes the beans of Spring Shell's auto-configuration lazy, so that a run which does not use them does not create
 * them.
 */
public final class LazySpringShell implements BeanFactoryPostProcessor {
    private static final String PACKAGE = "org.springframework.shell.core.autoconfigure.";

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        boolean loaded = false;
        for (String bean : beans.getBeanDefinitionNames()) {
            BeanDefinition definition = beans.getBeanDefinition(bean);
            if (requireNonNullElse(definition.getFactoryBeanName(), bean).startsWith(PACKAGE)) {
                definition.setLazyInit(true);
                loaded = true;
            }
        }
        if (loaded) {
            beans.addBeanPostProcessor(new InjectedPrompts(beans));
        }
    }
}
