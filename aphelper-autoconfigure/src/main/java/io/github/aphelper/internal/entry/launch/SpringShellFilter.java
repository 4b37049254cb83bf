package io.github.aphelper.internal.entry.launch;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.entry.config.SettingsBinder;
import io.github.aphelper.internal.entry.springshell.SpringShellUse;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationImportFilter;
import org.springframework.boot.autoconfigure.AutoConfigurationMetadata;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.EnvironmentAware;
import org.springframework.core.env.Environment;

/**
 * Leaves Spring Shell's auto-configuration out unless the application needs it. It opens a terminal at every start, and
 * would give a prompt to an application that has only added this starter. An application that has Spring Shell's own
 * starter gets it as usual whenever this one has no part in the start.
 */
public final class SpringShellFilter implements AutoConfigurationImportFilter, BeanFactoryAware, EnvironmentAware {
    private static final String SPRING_SHELL =
            "org.springframework.shell.core.autoconfigure.SpringShellAutoConfiguration";

    private static final String STARTER = "io.github.aphelper.autoconfigure.AphelperAutoConfiguration";
    private static final String LATER = "io.github.aphelper.internal.entry.springshell.SpringShellWithoutDefinition";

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

    /**
     * Boot asks about all candidates together, and later about each class alone that is about to be imported. Only the first
     * question is filtered, so that {@code SpringShellWithoutDefinition} can still import Spring Shell. No API tells the two
     * questions apart, so BootInternalsIT checks this with each supported Boot.
     */
    @Override
    public boolean[] match(@Nullable String[] candidates, AutoConfigurationMetadata metadata) {
        List<@Nullable String> names = Arrays.asList(candidates);
        boolean[] kept = new boolean[candidates.length];
        Arrays.fill(kept, true);
        if (names.size() > 1) {
            Choice choice = names.contains(SPRING_SHELL) ? choose(names.contains(STARTER)) : Choice.LEAVE_OUT;
            for (int i = 0; i < kept.length; i++) {
                kept[i] = SPRING_SHELL.equals(candidates[i])
                        ? choice == Choice.LOAD
                        : !LATER.equals(candidates[i]) || choice == Choice.DECIDE_LATER;
            }
        }
        return kept;
    }

    /** At this point the known classes are the application's sources and what component scanning found. */
    private Choice choose(boolean starterEnabled) {
        ConfigurableListableBeanFactory factory = requireNonNull(beans);
        Binder binder = Binder.get(requireNonNull(environment));
        Boolean chosen =
                binder.bind("aphelper.shell.spring-shell-beans", Boolean.class).orElse(null);
        boolean defined = SettingsBinder.definition(environment) != null;
        if (chosen != null) {
            return chosen ? Choice.LOAD : Choice.LEAVE_OUT;
        } else if (SpringShellUse.isApplicationsOwn(factory.getBeanClassLoader())
                && !(defined
                        && starterEnabled
                        && !ReplacesSpringShell.isStarterOff(factory, requireNonNull(environment)))) {
            return Choice.LOAD;
        } else if (!defined) {
            return Choice.DECIDE_LATER;
        }
        return SpringShellUse.needBeans(SpringShellUse.beanClasses(factory)) ? Choice.LOAD : Choice.LEAVE_OUT;
    }

    private enum Choice {
        LOAD,
        LEAVE_OUT,
        DECIDE_LATER
    }
}
