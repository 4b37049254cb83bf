package io.github.aphelper.internal.support.scope;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.CommandScope;
import io.github.aphelper.internal.command.binding.ScopedParameter;
import io.github.aphelper.internal.support.async.AsyncTasks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.context.aot.AbstractAotProcessor;

/**
 * Registers the command scope, and gives each of its beans the arguments that it asks for. Spring gets such a value as an inner bean,
 * because it would resolve placeholders and expressions in a text.
 */
public final class CommandScopes
        implements BeanFactoryPostProcessor, BeanFactoryInitializer<ConfigurableListableBeanFactory> {
    private static final String REQUEST = "request";

    private final boolean coversRequests;
    private boolean hasRequestBeans;

    /** {@code coversRequests} says whether a command can use {@code @RequestScope} beans. */
    public CommandScopes(boolean coversRequests) {
        this.coversRequests = coversRequests;
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        beans.registerScope(CommandScope.NAME, new RunScope(null));
        // This runs again at each start, so Spring's generated code needs none of the values.
        List<ScopedParameter> parameters =
                Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING) ? List.of() : ScopedParameter.findAll(beans);
        parameters.forEach(parameter -> beans.getBeanDefinition(parameter.beanName())
                .getConstructorArgumentValues()
                .addIndexedArgumentValue(parameter.target().index(), valueOf(parameter)));
        List<String> scopes = new ArrayList<>();
        for (String name : beans.getBeanDefinitionNames()) {
            scopes.add(String.valueOf(beans.getBeanDefinition(name).getScope()));
        }
        hasRequestBeans = coversRequests && scopes.contains(REQUEST);
        if (hasRequestBeans || scopes.contains(CommandScope.NAME)) {
            AsyncTasks.followReactor(beans.getBeanClassLoader());
        }
    }

    /** A web server registers its request scope again while it is created, so this comes after that. */
    @Override
    public void initialize(ConfigurableListableBeanFactory beans) {
        if (hasRequestBeans) {
            beans.registerScope(REQUEST, new RunScope(beans.getRegisteredScope(REQUEST)));
        }
    }

    /** Spring calls this for each parameter of a command-scoped bean that asks for an argument. */
    public static @Nullable Object argument(String beanName, int index, ConfigurableListableBeanFactory beans) {
        return ScopedParameter.of(beanName, beans).stream()
                .filter(parameter -> parameter.target().index() == index)
                .findFirst()
                .orElseThrow()
                .valueIn(requireNonNull(RunScope.currentRun().arguments()));
    }

    private static BeanDefinition valueOf(ScopedParameter parameter) {
        AbstractBeanDefinition value = BeanDefinitionBuilder.rootBeanDefinition(CommandScopes.class, "argument")
                .addConstructorArgValue(parameter.beanName())
                .addConstructorArgValue(parameter.target().index())
                .setAutowireMode(AbstractBeanDefinition.AUTOWIRE_CONSTRUCTOR)
                .setScope(BeanDefinition.SCOPE_PROTOTYPE)
                .getBeanDefinition();
        value.setSynthetic(true);
        return value;
    }
}
