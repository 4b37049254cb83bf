package io.github.aphelper.it.apps.intake;

import java.io.IOException;
import org.springframework.amqp.core.Queue;
import org.springframework.amqp.rabbit.annotation.RabbitListener;
import org.springframework.amqp.rabbit.core.RabbitTemplate;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.data.redis.connection.stream.Consumer;
import org.springframework.data.redis.connection.stream.ReadOffset;
import org.springframework.data.redis.connection.stream.StreamOffset;
import org.springframework.data.redis.core.StringRedisTemplate;
import org.springframework.data.redis.listener.ChannelTopic;
import org.springframework.data.redis.listener.RedisMessageListenerContainer;
import org.springframework.data.redis.stream.StreamMessageListenerContainer;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.kafka.core.KafkaTemplate;

/** A service whose work waits in Kafka, RabbitMQ and Redis. */
@EnableAutoConfiguration
public class Brokers {
    @Autowired
    ApplicationContext context;

    public static void main(String[] args) {
        SpringApplication.run(Brokers.class, args);
    }

    @SuppressWarnings("unchecked")
    public void seed() {
        context.getBean(KafkaTemplate.class).send("work", "1").join();
        context.getBean(RabbitTemplate.class).convertAndSend("work", "1");
        StringRedisTemplate redis = context.getBean(StringRedisTemplate.class);
        redis.opsForStream().add("work", java.util.Map.of("id", "1"));
        redis.opsForStream().createGroup("work", ReadOffset.from("0"), "service");
    }

    public void idle() throws IOException {
        Stores.tell("subscribers " + context.getBean(StringRedisTemplate.class).convertAndSend("news", "1"));
        System.in.readAllBytes();
    }

    @KafkaListener(topics = "work", groupId = "service")
    void kafka(String message) {
        Stores.tell("kafka");
    }

    @Bean
    Queue work() {
        return new Queue("work");
    }

    @RabbitListener(queues = "work")
    void rabbit(String message) {
        Stores.tell("rabbit");
    }

    @Bean
    RedisMessageListenerContainer news(RedisConnectionFactory redis) {
        RedisMessageListenerContainer container = new RedisMessageListenerContainer();
        container.setConnectionFactory(redis);
        container.addMessageListener((message, pattern) -> Stores.tell("redis channel"), ChannelTopic.of("news"));
        return container;
    }

    @Bean
    StreamMessageListenerContainer<?, ?> stream(RedisConnectionFactory redis) {
        var container = StreamMessageListenerContainer.create(
                redis,
                StreamMessageListenerContainer.StreamMessageListenerContainerOptions.builder()
                        .autoStartup(true)
                        .build());
        container.receiveAutoAck(
                Consumer.from("service", "one"),
                StreamOffset.create("work", ReadOffset.lastConsumed()),
                record -> Stores.tell("redis stream"));
        return container;
    }
}
