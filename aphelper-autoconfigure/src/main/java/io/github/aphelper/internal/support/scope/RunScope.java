package io.github.aphelper.internal.support.scope;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.run.CurrentRun;
import io.github.aphelper.internal.run.Run;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.config.Scope;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.request.RequestContextHolder;

/** Keeps beans in the run that the current thread works for, and destroys them when that run ends. */
final class RunScope implements Scope {
    private static final String REQUESTS = "org.springframework.web.context.request.RequestContextHolder";

    private final @Nullable Scope requests;

    /** Creates the scope. {@code requests} is the application's request scope, which serves all work outside a command. */
    RunScope(@Nullable Scope requests) {
        this.requests = requests;
    }

    @Override
    public Object get(String name, ObjectFactory<?> factory) {
        Scope web = web();
        return web != null ? web.get(name, factory) : beans().get(name, factory);
    }

    @Override
    public @Nullable Object remove(String name) {
        Scope web = web();
        return web != null ? web.remove(name) : beans().remove(name);
    }

    @Override
    public void registerDestructionCallback(String name, Runnable callback) {
        Scope web = web();
        if (web != null) {
            web.registerDestructionCallback(name, callback);
        } else {
            beans().onDestroy(name, callback);
        }
    }

    @Override
    public @Nullable Object resolveContextualObject(String key) {
        Scope web = web();
        return web == null ? null : web.resolveContextualObject(key);
    }

    @Override
    public @Nullable String getConversationId() {
        Scope web = web();
        return web == null ? null : web.getConversationId();
    }

    /**
     * Returns the request scope if it applies, or else null. It also applies when a controller calls {@code CliRunner}
     * during a request.
     */
    private @Nullable Scope web() {
        return requests != null
                        && (CurrentRun.get() == null
                                || (ClassUtils.isPresent(REQUESTS, RunScope.class.getClassLoader())
                                        && RequestContextHolder.getRequestAttributes() != null))
                ? requests
                : null;
    }

    static Run currentRun() {
        Run run = CurrentRun.get();
        if (run == null || run.arguments() == null || run.hasEnded()) {
            throw new IllegalStateException(
                    "this thread runs no command; use the bean in a command's method, its result, or one of its @Async tasks");
        }
        return run;
    }

    private static Beans beans() {
        Run run = currentRun();
        return run.attribute(Beans.class, () -> {
            Beans beans = new Beans();
            run.onEnd(beans::destroy);
            return beans;
        });
    }

    /**
     * The scoped beans of one run. Access is synchronized, because the command and its tasks may ask for a bean at the
     * same time.
     */
    private static final class Beans {
        private final Map<String, Object> byName = new HashMap<>();
        private final Map<String, Runnable> callbacks = new LinkedHashMap<>();

        synchronized Object get(String name, ObjectFactory<?> factory) {
            Object bean = byName.get(name);
            if (bean == null) {
                bean = factory.getObject();
                byName.put(name, bean);
            }
            return bean;
        }

        synchronized @Nullable Object remove(String name) {
            callbacks.remove(name);
            return byName.remove(name);
        }

        synchronized void onDestroy(String name, Runnable callback) {
            callbacks.put(name, callback);
        }

        /** Destroys the beans, newest first. A destroy method may use another bean of the run, or create one. */
        synchronized void destroy() {
            while (!callbacks.isEmpty()) {
                String newest = List.copyOf(callbacks.keySet()).get(callbacks.size() - 1);
                requireNonNull(callbacks.remove(newest)).run();
            }
        }
    }
}
