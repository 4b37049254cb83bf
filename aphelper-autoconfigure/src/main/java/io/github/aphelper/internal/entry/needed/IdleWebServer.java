package io.github.aphelper.internal.entry.needed;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.terminal.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.web.server.GracefulShutdownCallback;
import org.springframework.boot.web.server.GracefulShutdownResult;
import org.springframework.boot.web.server.WebServer;
import org.springframework.boot.web.server.servlet.ServletWebServerFactory;
import org.springframework.boot.web.server.servlet.context.ServletWebServerApplicationContext;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.ServletContextAware;

/**
 * Stands in for the servlet container while the context refreshes. The real one creates every filter, and with them much of the
 * application. It is created when a command has {@code starts: web}, or when one of its beans asks for the {@code ServletContext}.
 */
final class IdleWebServer implements WebServer, InstantiationAwareBeanPostProcessor {
    private static final String FACTORY = "aphelperIdleWebServerFactory";
    private static final String SERVLET_CONTEXT = "servletContext";

    private final DefaultListableBeanFactory beans;
    private final List<Object> waitingForServletContext = new ArrayList<>();
    private List<ServletContextInitializer> initializers = List.of();
    private @Nullable WebServer real;
    private boolean asked;

    private IdleWebServer(DefaultListableBeanFactory beans) {
        this.beans = beans;
    }

    static void install(ConfigurableApplicationContext context) {
        DefaultListableBeanFactory beans = (DefaultListableBeanFactory) context.getBeanFactory();
        if (!(context instanceof ServletWebServerApplicationContext)
                || beans.getBeanNamesForType(ServletWebServerFactory.class, true, false).length != 1) {
            return;
        }
        IdleWebServer idle = new IdleWebServer(beans);
        Registration hidden = Definitions.hide(beans, ServletWebServerFactory.class);
        beans.registerSingleton(FACTORY, (ServletWebServerFactory) initializers -> {
            beans.destroySingleton(FACTORY);
            hidden.close();
            idle.initializers = List.of(initializers);
            return idle;
        });
        beans.addBeanPostProcessor(idle);
        beans.registerResolvableDependency(
                ClassUtils.resolveClassName("jakarta.servlet.ServletContext", beans.getBeanClassLoader()),
                (ObjectFactory<Object>) () -> {
                    idle.create();
                    return beans.getBean(SERVLET_CONTEXT);
                });
    }

    /**
     * Creates the server for a bean that needs the servlet context. Spring's own beans, such as the one that creates
     * MVC's validator, need that context only to serve requests, so they get it later.
     */
    @Override
    public boolean postProcessAfterInstantiation(Object bean, String name) {
        if (bean instanceof ServletContextAware && !asked) {
            if (bean.getClass().getName().startsWith("org.springframework.")) {
                waitingForServletContext.add(bean);
            } else {
                create();
            }
        }
        return true;
    }

    private void create() {
        if (!asked) {
            asked = true;

            real = beans.getBean(ServletWebServerFactory.class)
                    .getWebServer(initializers.toArray(ServletContextInitializer[]::new));
            waitingForServletContext.forEach(bean -> PropertyAccessorFactory.forBeanPropertyAccess(bean)
                    .setPropertyValue(SERVLET_CONTEXT, beans.getBean(SERVLET_CONTEXT)));
        }
    }

    @Override
    public void start() {
        create();
        requireNonNull(real, "the web server could not be created").start();
    }

    @Override
    public int getPort() {
        return real == null ? -1 : real.getPort();
    }

    @Override
    public void shutDownGracefully(GracefulShutdownCallback callback) {
        if (real == null) {
            callback.shutdownComplete(GracefulShutdownResult.IDLE);
        } else {
            real.shutDownGracefully(callback);
        }
    }

    @Override
    public void stop() {
        Optional.ofNullable(real).ifPresent(WebServer::stop);
    }

    @Override
    public void destroy() {
        Optional.ofNullable(real).ifPresent(WebServer::destroy);
    }
}
