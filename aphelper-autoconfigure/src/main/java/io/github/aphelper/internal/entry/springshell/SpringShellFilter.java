package io.github.aphelper.internal.entry.springshell;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.EnvironmentAware;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/**
 * Leaves Spring Shell's auto-configuration out unless the application needs it. It opens a terminal at every start, and
 * would give a prompt to an application that has only added this starter.
 */
public final class SpringShellFilter implements AutoConfigurationImportFilter, BeanFactoryAware, EnvironmentAware {
    private static final String SPRING_SHELL =
            "org.springframework.shell.core.autoconfigure.SpringShellAutoConfiguration";

    private @Nullable ConfigurableListableBeanFactory beans;
    private @Nullable Environment environment;

    @Override
    public void setBeanFactory(BeanFactory beanFactory) {
        this.beans = (ConfigurableListableBeanFactory) beanFactory;
    }

    @Override
    public void setEnvironment(Environment environment) {
        this.environment = environment;
    }

    @Override
    public boolean[] match(@Nullable String[] candidates, AutoConfigurationMetadata metadata) {
        boolean[] kept = new boolean[candidates.length];
        for (int i = 0; i < kept.length; i++) {
            kept[i] =
                    !SPRING_SHELL.equals(candidates[i]) || isNeeded(requireNonNull(beans), requireNonNull(environment));
        }
        return kept;
    }

    /** At this point the known classes are the application's sources and what component scanning found. */
    private static boolean isNeeded(ConfigurableListableBeanFactory beans, Environment environment) {
        Boolean chosen = Binder.get(environment)
                .bind("aphelper.shell.spring-shell-beans", Boolean.class)
                .orElse(null);
        if (chosen != null) {
            return chosen;
        }
        boolean standsAlone = !StringUtils.hasText(environment.getProperty("aphelper.definition"));
        for (String bean : beans.getBeanDefinitionNames()) {
            if (beans.getBeanDefinition(bean) instanceof AnnotatedBeanDefinition annotated) {
                try {
                    Class<?> type =
                            ClassUtils.forName(annotated.getMetadata().getClassName(), beans.getBeanClassLoader());
                    if (SpringShellUse.injectsBeans(type) || (standsAlone && SpringShellUse.declaresCommands(type))) {
                        return true;
                    }
                } catch (ClassNotFoundException | LinkageError | IllegalStateException unknowable) {
                    return true;
                }
            }
        }
        return false;
    }
}
