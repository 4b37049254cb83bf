package io.github.aphelper.internal.entry.hold;

import io.github.aphelper.internal.core.model.BackgroundWork;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.rabbit.core.RabbitTemplate;
import org.springframework.amqp.rabbit.listener.RabbitListenerEndpointRegistry;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.rsocket.context.RSocketServerBootstrap;
import org.springframework.boot.web.server.context.WebServerGracefulShutdownLifecycle;
import org.springframework.data.redis.config.RedisListenerEndpointRegistry;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.core.RedisKeyValueAdapter;
import org.springframework.data.redis.listener.RedisMessageListenerContainer;
import org.springframework.data.redis.stream.StreamMessageListenerContainer;
import org.springframework.grpc.server.lifecycle.GrpcServerLifecycle;
import org.springframework.http.client.ClientHttpRequestFactory;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.http.client.reactive.ClientHttpConnector;
import org.springframework.integration.channel.AbstractExecutorChannel;
import org.springframework.integration.channel.DirectChannel;
import org.springframework.integration.channel.FixedSubscriberChannel;
import org.springframework.integration.channel.FluxMessageChannel;
import org.springframework.integration.endpoint.AbstractPollingEndpoint;
import org.springframework.integration.endpoint.IntegrationConsumer;
import org.springframework.integration.endpoint.MessageProducerSupport;
import org.springframework.integration.gateway.GatewayProxyFactoryBean;
import org.springframework.integration.gateway.MessagingGatewaySupport;
import org.springframework.integration.history.MessageHistoryConfigurer;
import org.springframework.integration.ip.tcp.connection.AbstractClientConnectionFactory;
import org.springframework.integration.ip.tcp.connection.AbstractServerConnectionFactory;
import org.springframework.integration.jdbc.lock.LockRepository;
import org.springframework.integration.metadata.MetadataStore;
import org.springframework.integration.store.BasicMessageGroupStore;
import org.springframework.integration.support.leader.LockRegistryLeaderInitiator;
import org.springframework.jca.endpoint.GenericMessageEndpointManager;
import org.springframework.jms.config.JmsListenerEndpointRegistry;
import org.springframework.jms.connection.SingleConnectionFactory;
import org.springframework.jms.listener.AbstractJmsListeningContainer;
import org.springframework.kafka.config.KafkaListenerEndpointRegistry;
import org.springframework.kafka.config.StreamsBuilderFactoryBean;
import org.springframework.kafka.core.ProducerFactory;
import org.springframework.kafka.listener.ContainerGroupSequencer;
import org.springframework.messaging.MessageHandler;
import org.springframework.messaging.SubscribableChannel;
import org.springframework.pulsar.config.GenericListenerEndpointRegistry;
import org.springframework.pulsar.config.GenericReaderEndpointRegistry;
import org.springframework.pulsar.reader.PulsarMessageReaderContainer;
import org.springframework.scheduling.concurrent.ExecutorConfigurationSupport;
import org.springframework.scheduling.concurrent.SimpleAsyncTaskScheduler;
import org.springframework.scheduling.quartz.SchedulerFactoryBean;
import org.springframework.util.ClassUtils;

/**
 * Knows, by their types, the lifecycle beans that take in work and those that are harmless to start. Each library is an optional
 * dependency, so each type stands in a lambda, and one that is absent is skipped.
 */
final class KnownBeans {
    private static final List<Class<?>> WEB = present(
            () -> WebServerGracefulShutdownLifecycle.class,
            () -> RSocketServerBootstrap.class,
            () -> GrpcServerLifecycle.class,
            // These are not public. ServiceIT checks with each supported Boot that no port opens.
            () -> Class.forName("org.springframework.boot.web.server.servlet.context.WebServerStartStopLifecycle"),
            () -> Class.forName("org.springframework.boot.web.server.reactive.context.WebServerStartStopLifecycle"),
            () -> Class.forName(
                    "org.springframework.boot.actuate.autoconfigure.web.server.ChildManagementContextInitializer"));

    private static final List<Class<?>> SCHEDULES = present(() -> SchedulerFactoryBean.class);

    private static final List<Class<?>> LISTENERS = present(
            () -> KafkaListenerEndpointRegistry.class,
            () -> org.springframework.kafka.listener.MessageListenerContainer.class,
            () -> ContainerGroupSequencer.class,
            () -> StreamsBuilderFactoryBean.class,
            () -> RabbitListenerEndpointRegistry.class,
            () -> org.springframework.amqp.core.MessageListenerContainer.class,
            () -> JmsListenerEndpointRegistry.class,
            () -> org.springframework.jms.listener.MessageListenerContainer.class,
            () -> AbstractJmsListeningContainer.class,
            () -> GenericMessageEndpointManager.class,
            () -> RedisListenerEndpointRegistry.class,
            () -> RedisMessageListenerContainer.class,
            () -> StreamMessageListenerContainer.class,
            () -> GenericListenerEndpointRegistry.class,
            () -> GenericReaderEndpointRegistry.class,
            () -> org.springframework.pulsar.listener.MessageListenerContainer.class,
            () -> PulsarMessageReaderContainer.class,
            () -> AbstractPollingEndpoint.class,
            () -> MessageProducerSupport.class,
            () -> MessagingGatewaySupport.class,
            () -> AbstractServerConnectionFactory.class,
            () -> LockRegistryLeaderInitiator.class,
            // A channel that has a life cycle is backed by a broker, and takes messages from it.
            () -> SubscribableChannel.class,
            // Boot does not manage the versions of these libraries, so they are not compiled against.
            () -> Class.forName("org.springframework.cloud.stream.binding.InputBindingLifecycle"),
            () -> Class.forName("io.awspring.cloud.sqs.listener.MessageListenerContainerRegistry"),
            () -> Class.forName("io.awspring.cloud.sqs.listener.MessageListenerContainer"));

    /** These beans only run tasks that they are given, open connections on request, or check a schema. */
    private static final List<Class<?>> HARMLESS = present(
            () -> ExecutorConfigurationSupport.class,
            () -> SimpleAsyncTaskScheduler.class,
            () -> ReactorResourceFactory.class,
            () -> ClientHttpRequestFactory.class,
            () -> ClientHttpConnector.class,
            () -> ProducerFactory.class,
            () -> org.springframework.amqp.rabbit.connection.ConnectionFactory.class,
            () -> RabbitTemplate.class,
            () -> SingleConnectionFactory.class,
            () -> RedisConnectionFactory.class,
            () -> IntegrationConsumer.class,
            () -> MessageHandler.class,
            () -> FluxMessageChannel.class,
            () -> GatewayProxyFactoryBean.class,
            () -> MessageHistoryConfigurer.class,
            () -> AbstractClientConnectionFactory.class,
            () -> BasicMessageGroupStore.class,
            () -> MetadataStore.class,
            () -> LockRepository.class,
            () -> Class.forName("org.springframework.integration.config.ApplicationRunningController"),
            () -> Class.forName("org.springframework.boot.context.logging.LoggingApplicationListener$Lifecycle"));

    private static final List<Class<?>> REDIS_REPOSITORIES = present(() -> RedisKeyValueAdapter.class);
    private static final List<Class<?>> CONSUMERS = present(() -> IntegrationConsumer.class);
    private static final List<Class<?>> TCP_SERVERS = present(() -> AbstractServerConnectionFactory.class);
    private static final List<Class<?>> DIRECT_CHANNELS = present(
            () -> DirectChannel.class,
            () -> AbstractExecutorChannel.class,
            () -> FixedSubscriberChannel.class,
            () -> FluxMessageChannel.class);

    private KnownBeans() {}

    /** Returns the known types that are on the class path. */
    static Stream<Class<?>> presentTypes() {
        return Stream.of(WEB, SCHEDULES, LISTENERS, HARMLESS).flatMap(List::stream);
    }

    /** Returns the kind of work that this bean would take in once it is started, or null if none is known. */
    static @Nullable BackgroundWork workOf(Object bean, ListableBeanFactory beans) {
        BackgroundWork work = Stream.of(bean.getClass(), typeOf(bean))
                .map(KnownBeans::workOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return work == null && isAny(CONSUMERS, bean) && Consumers.takesInWork(bean, beans)
                ? BackgroundWork.LISTENERS
                : work;
    }

    /** Returns the kind of work that every bean of this class takes in, or null if none is known. */
    static @Nullable BackgroundWork workOf(Class<?> type) {
        if (extendsAny(WEB, type)) {
            return BackgroundWork.WEB;
        } else if (extendsAny(SCHEDULES, type)) {
            return BackgroundWork.SCHEDULES;
        }
        return extendsAny(LISTENERS, type) ? BackgroundWork.LISTENERS : null;
    }

    /** Returns whether no list here covers this class. A factory bean does not count, because its product is known only once it exists. */
    static boolean isUnknown(Class<?> type) {
        return workOf(type) == null
                && !extendsAny(HARMLESS, type)
                && !extendsAny(REDIS_REPOSITORIES, type)
                && !FactoryBean.class.isAssignableFrom(type);
    }

    /** The classes of all singletons that have a definition, by their names. It creates no bean. A factory bean has its own class. */
    static Map<String, Class<?>> declaredTypes(ConfigurableListableBeanFactory beans) {
        Map<String, Class<?>> types = new LinkedHashMap<>();
        for (String name : beans.getBeanDefinitionNames()) {
            BeanDefinition definition = beans.getMergedBeanDefinition(name);
            Class<?> type = definition.isAbstract() || !definition.isSingleton()
                    ? null
                    : beans.getType(beans.isFactoryBean(name) ? BeanFactory.FACTORY_BEAN_PREFIX + name : name, false);
            if (type != null) {
                types.put(name, ClassUtils.getUserClass(type));
            }
        }
        return types;
    }

    private static boolean extendsAny(List<Class<?>> types, Class<?> type) {
        return types.stream().anyMatch(known -> known.isAssignableFrom(type));
    }

    /** Returns whether the bean is safe to start. Call this only if {@link #workOf} has returned null. */
    static boolean isHarmless(Object bean, String name, ConfigurableListableBeanFactory beans) {
        if (isAny(REDIS_REPOSITORIES, bean) && beans.containsBeanDefinition(name)) {
            // With keyspace events, it would handle the expiry of keys. Only its definition shows that setting.
            return String.valueOf(
                            beans.getBeanDefinition(name).getPropertyValues().get("enableKeyspaceEvents"))
                    .equals("OFF");
        }
        return isAny(HARMLESS, bean);
    }

    /** The class behind a bean's proxy, if it has one. */
    static Class<?> typeOf(Object bean) {
        return ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(bean));
    }

    private static boolean isAny(List<Class<?>> types, Object bean) {
        Class<?> actual = typeOf(bean);
        return types.stream().anyMatch(type -> type.isInstance(bean) || type.isAssignableFrom(actual));
    }

    private interface OptionalType {
        Class<?> load() throws ClassNotFoundException;
    }

    private static List<Class<?>> present(OptionalType... types) {
        List<Class<?>> loaded = new ArrayList<>();
        for (OptionalType type : types) {
            try {
                loaded.add(type.load());
            } catch (ClassNotFoundException | NoClassDefFoundError absent) {
                LogFactory.getLog(KnownBeans.class).trace("Skipping an absent library: " + absent.getMessage());
            }
        }
        return List.copyOf(loaded);
    }

    /** Spring Integration's consumers. This class is loaded only where that library is present. */
    private static final class Consumers {
        /**
         * A consumer of a direct channel gets only what this process sends, so a command's own flows work. Any other channel is a
         * queue or a broker. A consumer that replies through a TCP server would bind that server's port.
         */
        static boolean takesInWork(Object bean, ListableBeanFactory beans) {
            IntegrationConsumer consumer = (IntegrationConsumer) bean;
            return !isAny(DIRECT_CHANNELS, consumer.getInputChannel())
                    || (!TCP_SERVERS.isEmpty() && TcpServers.sendThrough(consumer.getHandler(), beans));
        }
    }

    private static final class TcpServers {
        static boolean sendThrough(Object handler, ListableBeanFactory beans) {
            for (AbstractServerConnectionFactory server : beans.getBeansOfType(
                            AbstractServerConnectionFactory.class, false, false)
                    .values()) {
                if (List.<Object>copyOf(server.getSenders()).contains(handler)) {
                    return true;
                }
            }
            return false;
        }
    }
}
