package io.github.aphelper.internal.command.data;

import io.github.aphelper.internal.command.result.ResultShape;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/** What one run holds open from the call of its method until the result has been printed. */
public final class DataSession implements AutoCloseable {
    private static final boolean HAS_TRANSACTIONS = isPresent("org.springframework.transaction.TransactionManager");
    private static final boolean HAS_JPA = isPresent("org.springframework.orm.jpa.EntityManagerHolder")
            && isPresent("jakarta.persistence.EntityManager");

    private final ConfigurableApplicationContext context;

    /** The newest is first. An interceptor may call the method more than once. */
    private final Deque<Held> held = new ArrayDeque<>();

    /** An open resource, such as a transaction or an entity manager. */
    interface Held {
        /** The interceptors are done, and the result is about to be read. */
        default void resume() {}

        void release(boolean printed);
    }

    public DataSession(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /** Calls a method on the bean that it is handed, which may be another proxy of the same bean. */
    public interface Call {
        @Nullable
        Object on(Object bean) throws Exception;
    }

    public @Nullable Object call(Object bean, ResultShape shape, Call call) throws Exception {
        if (HAS_JPA
                && shape.mayHoldEntities()
                && context.getEnvironment().getProperty("spring.jpa.open-in-view", Boolean.class, true)) {
            OpenEntityManager.open(context.getBeanFactory(), held::push);
        }
        return HAS_TRANSACTIONS && shape.isLazy()
                ? StreamTransaction.call(bean, shape, call, context.getBeanFactory(), held::push)
                : call.on(bean);
    }

    /** Prints the result, and only then commits the transaction of a stream. */
    public int print(Callable<Integer> printing) throws Exception {
        if (!held.isEmpty()) {
            held.getFirst().resume();
        }
        int code = printing.call();
        while (!held.isEmpty()) {
            held.pop().release(true);
        }
        return code;
    }

    @Override
    public void close() {
        if (!held.isEmpty()) {
            try {
                held.pop().release(false);
            } finally {
                close();
            }
        }
    }

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, DataSession.class.getClassLoader());
    }
}
