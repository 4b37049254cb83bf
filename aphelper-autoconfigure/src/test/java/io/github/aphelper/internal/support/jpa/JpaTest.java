package io.github.aphelper.internal.support.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.Cli;
import io.github.aphelper.CliTester;
import io.github.aphelper.CommandInterceptor;
import io.github.aphelper.autoconfigure.AphelperAutoConfiguration;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.hibernate.autoconfigure.HibernateJpaAutoConfiguration;
import org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration;
import org.springframework.boot.persistence.autoconfigure.EntityScan;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.transaction.autoconfigure.TransactionAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;

@SpringBootTest(classes = JpaTest.Shop.class, properties = "aphelper.mode=none")
class JpaTest {
    private static final String DEFINITION = """
            meta: {}
            subcommands:
              list: {meta: {function: commands.list}}
              stream: {meta: {function: commands.stream}}
              fresh: {meta: {function: commands.fresh}}
              page: {meta: {function: commands.page}}
              clash: {meta: {function: commands.clash}}
              broken: {meta: {function: commands.broken}}
              count: {meta: {function: customers.count}}
              all: {meta: {function: customers.findAll}}
              direct: {meta: {function: customers.streamAllBy}}
              show: {meta: {function: customers.findAllById}, args: {ids: {nargs: +}}}
            """;

    private static final String ADA = "[{\"name\":\"ada\",\"tags\":[\"vip\"]}]";

    @Entity(name = "Customer")
    public static class Customer {
        @Id
        public String name;

        @ElementCollection
        public List<String> tags = new ArrayList<>();

        static Customer of(String name, String tag) {
            Customer customer = new Customer();
            customer.name = name;
            customer.tags.add(tag);
            return customer;
        }
    }

    interface Customers extends JpaRepository<Customer, String> {
        Stream<Customer> streamAllBy();
    }

    public static class Commands {
        @Autowired
        Customers customers;

        @Transactional(readOnly = true)
        public List<Customer> list() {
            return customers.findAll();
        }

        @Transactional(readOnly = true)
        public Stream<Customer> stream() {
            return customers.streamAllBy();
        }

        @Transactional(propagation = Propagation.REQUIRES_NEW)
        public Stream<Customer> fresh() {
            return customers.streamAllBy();
        }

        public Page<Customer> page() {
            return customers.findAll(PageRequest.of(0, 5));
        }

        @Transactional
        public Customer clash() {
            return customers.save(Customer.of("bob", "x".repeat(999)));
        }

        @Transactional
        public Stream<Integer> broken() {
            customers.saveAndFlush(Customer.of("bob", "new"));
            return Stream.of(0).map(zero -> 1 / zero);
        }
    }

    @ImportAutoConfiguration({
        AphelperAutoConfiguration.class,
        DataSourceAutoConfiguration.class,
        HibernateJpaAutoConfiguration.class,
        TransactionAutoConfiguration.class
    })
    @EntityScan(basePackageClasses = JpaTest.class)
    @EnableJpaRepositories(considerNestedRepositories = true)
    static class Shop {
        static Runnable afterMethod;

        @Bean
        static Cli cli() {
            return Cli.fromText(DEFINITION.replace("customers.", "jpaTest.Customers."));
        }

        @Bean
        Commands commands() {
            return new Commands();
        }

        @Bean
        CommandInterceptor audit() {
            return call -> {
                Object result = call.proceed();
                afterMethod.run();
                return result;
            };
        }
    }

    @Autowired
    CliTester cli;

    @Autowired
    Customers customers;

    @BeforeEach
    void onlyAda() {
        Shop.afterMethod = () -> {};
        customers.deleteAll();
        customers.save(Customer.of("ada", "vip"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"list", "stream", "fresh", "page", "all", "direct", "show ada"})
    void printsEntitiesWithTheirLazyCollections(String line) {
        assertThat(App.out(cli, line)).isEqualTo(ADA);
        assertThat(TransactionSynchronizationManager.getResourceMap()).isEmpty();
    }

    @Test
    void callsTheOverloadThatTheArgumentsFit() {
        assertThat(App.out(cli, "count")).isEqualTo("1");
    }

    @Test
    void printsNoResultIfTheCommitFails() {
        CliTester.Result result = cli.run("clash");
        assertThat(result.exitCode()).isOne();
        assertThat(result.out()).doesNotContain("\"bob\"");
    }

    @Test
    void aStreamThatFailsRollsItsTransactionBack() {
        assertThat(cli.run("broken").exitCode()).isOne();
        assertThat(customers.existsById("bob")).isFalse();
    }

    @Test
    void whatAnInterceptorWritesIsNoPartOfAStreamsReadOnlyTransaction() {
        Shop.afterMethod = () -> customers.save(Customer.of("audit", "log"));
        assertThat(App.out(cli, "stream")).contains("ada");
        assertThat(customers.existsById("audit")).isTrue();
    }
}
