package io.github.aphelper.it.apps.clinic;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Tuple;
import java.util.List;
import java.util.Map;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.core.env.Environment;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.data.web.PageableDefault;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** An application with two-way relations, projections and plain SQL. */
@EnableAutoConfiguration
@EnableJpaRepositories(considerNestedRepositories = true)
public class Clinic {
    /** Has pets, which have it as their owner. */
    @Entity(name = "Owner")
    public static class Owner {
        @Id
        public Long id;

        public String lastName;

        @OneToMany(mappedBy = "owner")
        public List<Pet> pets;
    }

    /** Its kind is a lazy proxy. */
    @Entity(name = "Pet")
    public static class Pet {
        @Id
        public Long id;

        public java.sql.Date born;

        @ManyToOne(fetch = FetchType.LAZY)
        public Owner owner;

        @ManyToOne(fetch = FetchType.LAZY)
        public Kind kind;
    }

    /** Has no way back. */
    @Entity(name = "Kind")
    public static class Kind {
        @Id
        public String name;

        public int legs;
    }

    /** A projection. */
    public interface Name {
        String getLastName();
    }

    /** Its methods are commands as they stand. */
    public interface Owners extends JpaRepository<Owner, Long> {
        Page<Owner> findByLastNameStartingWith(
                String prefix, @PageableDefault(size = 2, sort = "id") Pageable pageable);

        List<Name> findNamesBy(Sort sort, Limit limit);

        @Query(
                "select o.lastName as name, p.born as born, count(p) from Owner o join o.pets p group by o.lastName, p.born")
        List<Tuple> births();

        @Query(value = "select last_name as \"lastName\" from owner where id = 1", nativeQuery = true)
        List<Name> nativeNames();

        @Query(value = "select born, array[1, 2] as numbers from pet", nativeQuery = true)
        List<Tuple> nativeBirths();

        @Query("from Pet")
        List<Pet> pets();
    }

    @Autowired
    JdbcTemplate jdbc;

    @Autowired
    Environment environment;

    public static void main(String[] args) {
        SpringApplication.run(Clinic.class, args);
    }

    public List<Map<String, Object>> sql(String query) {
        return jdbc.queryForList(query);
    }

    /** Its connection is closed for good before the result is printed. */
    public List<Map<String, Object>> unpooled(String query) {
        return new JdbcTemplate(new DriverManagerDataSource(environment.getProperty("spring.datasource.url")))
                .queryForList(query);
    }

    public String echo(java.sql.Date day, java.sql.Timestamp time) {
        return jdbc.queryForObject("select cast(? as date) || ' ' || cast(? as timestamp)", String.class, day, time);
    }
}
