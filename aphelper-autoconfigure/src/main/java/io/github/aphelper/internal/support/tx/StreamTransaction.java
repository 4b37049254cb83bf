package io.github.aphelper.internal.support.tx;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.CommandException;
import io.github.aphelper.internal.command.binding.MethodListener;
import io.github.aphelper.internal.command.binding.ResultResources;
import io.github.aphelper.internal.command.result.ResultShape;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.NativeDetector;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionManager;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.interceptor.DefaultTransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAspectSupport;
import org.springframework.transaction.interceptor.TransactionAttribute;
import org.springframework.transaction.interceptor.TransactionInterceptor;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Begins a method's transaction before the method does, so that it lasts until the returned stream has been read. It is
 * suspended while the interceptors finish, so that what they write is not part of it.
 */
public final class StreamTransaction implements ResultResources.Held {
    private final PlatformTransactionManager manager;
    private final TransactionStatus transaction;
    private @Nullable TransactionStatus suspension;

    private StreamTransaction(PlatformTransactionManager manager, TransactionStatus transaction) {
        this.manager = manager;
        this.transaction = transaction;
        this.suspension = manager.getTransaction(
                new DefaultTransactionDefinition(TransactionDefinition.PROPAGATION_NOT_SUPPORTED));
    }

    public static MethodListener listener(BeanFactory beans) {
        return (bean, shape, method, holder) ->
                shape.isLazy() ? call(bean, shape, method, beans, holder) : method.callOn(bean);
    }

    private static @Nullable Object call(
            Object bean,
            ResultShape shape,
            MethodListener.Target call,
            BeanFactory beans,
            Consumer<ResultResources.Held> holder)
            throws Exception {
        TransactionInterceptor advice = adviceOf(bean);
        TransactionAttribute attribute = advice == null ? null : attribute(advice, shape);
        if (advice == null
                || attribute == null
                || TransactionSynchronizationManager.isActualTransactionActive()
                || !(new Managers(advice, beans).find(attribute, shape.beanType())
                        instanceof PlatformTransactionManager manager)) {
            return call.callOn(bean);
        }
        boolean wouldJoin = attribute.getPropagationBehavior() != TransactionDefinition.PROPAGATION_REQUIRES_NEW;
        if (!wouldJoin && NativeDetector.inNativeImage() && AopUtils.isCglibProxy(bean)) {
            throw new CommandException(
                    "a native image cannot keep a REQUIRES_NEW transaction open for a stream; use the default propagation, or return a list");
        }
        TransactionStatus transaction = manager.getTransaction(attribute);
        Object result;
        try {
            result = call.callOn(wouldJoin ? bean : without(advice, (Advised) bean));
        } catch (Throwable failure) {
            if (attribute.rollbackOn(failure)) {
                manager.rollback(transaction);
            } else {
                manager.commit(transaction);
            }
            throw failure;
        }
        holder.accept(new StreamTransaction(manager, transaction));
        return result;
    }

    @Override
    public void resume() {
        if (suspension != null) {
            manager.commit(suspension);
            suspension = null;
        }
    }

    @Override
    public void release(boolean printed) {
        resume();
        if (printed) {
            manager.commit(transaction);
        } else {
            manager.rollback(transaction);
        }
    }

    private static @Nullable TransactionInterceptor adviceOf(@Nullable Object bean) {
        if (!(bean instanceof Advised proxy)) {
            return null;
        }
        return Stream.of(proxy.getAdvisors())
                .map(Advisor::getAdvice)
                .filter(TransactionInterceptor.class::isInstance)
                .map(TransactionInterceptor.class::cast)
                .findFirst()
                .orElseGet(() -> adviceOf(AopProxyUtils.getSingletonTarget(bean)));
    }

    /** A repository's query method has no transaction of its own, and expects its caller to have one. */
    private static @Nullable TransactionAttribute attribute(TransactionInterceptor advice, ResultShape shape) {
        TransactionAttribute declared = requireNonNull(advice.getTransactionAttributeSource())
                .getTransactionAttribute(shape.method(), shape.beanType());
        if (declared != null || !shape.isOfRepository()) {
            return declared;
        }
        DefaultTransactionAttribute readOnly = new DefaultTransactionAttribute();
        readOnly.setReadOnly(true);
        return readOnly;
    }

    /** Returns a proxy of the bean with all of its advice except the transaction interceptor. */
    private static Object without(TransactionInterceptor advice, Advised bean) {
        ProxyFactory copy = new ProxyFactory(bean.getProxiedInterfaces());
        copy.setTargetSource(bean.getTargetSource());
        copy.setProxyTargetClass(bean.isProxyTargetClass());
        copy.setExposeProxy(bean.isExposeProxy());
        Stream.of(bean.getAdvisors())
                .filter(advisor -> !advisor.getAdvice().equals(advice))
                .forEach(copy::addAdvisor);
        return copy.getProxy(bean.getClass().getClassLoader());
    }

    /** Opens up Spring's own choice of a transaction manager, with its qualifiers. */
    private static final class Managers extends TransactionAspectSupport {
        Managers(TransactionInterceptor advice, BeanFactory beans) {
            setTransactionManager(advice.getTransactionManager());
            setBeanFactory(beans);
        }

        @Nullable
        TransactionManager find(TransactionAttribute attribute, Class<?> beanType) {
            return determineTransactionManager(attribute, beanType);
        }
    }
}
