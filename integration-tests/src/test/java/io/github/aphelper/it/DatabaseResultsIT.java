package io.github.aphelper.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseResultsIT extends ApplicationTest {
    @BeforeEach
    void install() throws IOException {
        Postgres database = Postgres.newDatabase();
        database.execute("""
                create table owner (id bigint primary key, last_name text);
                create table kind (name text primary key, legs int);
                create table pet (id bigint primary key, born date, owner_id bigint, kind_name text);
                insert into owner values (1, 'Davis'), (2, 'Dale'), (3, 'Dunn'), (4, 'Black');
                insert into kind values ('cat', 4);
                insert into pet values (7, '1990-05-17', 1, 'cat');
                """);
        install("clinic.Clinic", "data-", "hibernate", "jpa", "jdbc", "sql", "transaction", "persistence");
        write("application.properties", "aphelper.definition=cli.yaml\nspring.datasource.url=" + database.url());
        write("cli.yaml", """
                meta: {}
                args:
                  output: {short: -o, action: output_format, global: true}
                  fields: {long: --fields, action: output_fields, global: true}
                subcommands:
                  sql: {meta: {function: sql}, args: {query: {}}}
                  unpooled: {meta: {function: unpooled}, args: {query: {}}}
                  echo: {meta: {function: echo}, args: {day: {}, time: {}}}
                  all: {meta: {function: clinic.Owners.findAll}, args: {sort: {long: --sort}}}
                  one: {meta: {function: clinic.Owners.getReferenceById}, args: {id: {}}}
                  find:
                    meta: {function: clinic.Owners.findByLastNameStartingWith}
                    args: {prefix: {}, page: {long: --page}, size: {long: --size}, sort: {long: --sort, action: append}}
                  names: {meta: {function: clinic.Owners.findNamesBy}, args: {sort: {}, limit: {type: int}}}
                  native-names: {meta: {function: clinic.Owners.nativeNames}}
                  births: {meta: {function: clinic.Owners.births}}
                  native-births: {meta: {function: clinic.Owners.nativeBirths}}
                  pets: {meta: {function: clinic.Owners.pets}}
                """);
    }

    @Test
    void datesKeepTheirEraAndTheirInfinity() {
        assertThat(bash("app sql \"select date '-infinity' a, date '0044-03-15 BC' b, timestamptz 'infinity' c\"")
                        .out())
                .isEqualTo("[{\"a\":\"-infinity\",\"b\":\"-0043-03-15\",\"c\":\"infinity\"}]\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Europe/Berlin", "America/Los_Angeles"})
    void valuesPrintAsTheDatabaseHasThem(String zone) throws IOException {
        write("script", """
                sql "select date '1990-05-17' d, time '09:30:15.25' t, timestamptz '2026-01-31 09:30:00.123456Z' z"
                sql "select array[1, null] i, array[['a', 'b,c']] s, array[date '1990-05-17'] d, array[jsonb '[1]'] j"
                sql "select jsonb_build_object('a', 1.10, 'b', 12345678901234567890) j, interval '90 minutes' i, inet '::1' n"
                sql -o csv "select date '1990-05-17' d, array[1, 2] i, jsonb '[true]' j, xml '<a/>' x, 0.10 n"
                sql -o yaml "select date '1990-05-17' d, array[1] i, jsonb_build_object('a', 1.10) j"
                unpooled "select array['a'] s, array[date '1990-05-17'] d"
                echo 1990-05-17 "2026-01-31 09:30:00.123456"
                births
                native-births
                native-names
                names lastName,desc 2
                all --sort id --fields id,lastName -o tsv
                one 1 --fields lastName
                pets --fields born,kind
                find D --fields id
                find D --fields id --page 1
                find D --fields id --size 3 --sort lastName,desc
                """);
        Run run = bash("TZ=" + zone + " app <script | tr -d '\\r'");
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).isEqualTo("""
                [{"d":"1990-05-17","t":"09:30:15.25","z":"2026-01-31T09:30:00.123456Z"}]
                [{"i":[1,null],"s":[["a","b,c"]],"d":["1990-05-17"],"j":["[1]"]}]
                [{"j":{"a":1.10,"b":12345678901234567890},"i":"1 hours 30 mins","n":"::1"}]
                d,i,j,x,n
                1990-05-17,"[1,2]",[true],<a/>,0.10
                - d: "1990-05-17"
                  i:
                  - 1
                  j:
                    a: 1.10
                [{"s":["a"],"d":["1990-05-17"]}]
                1990-05-17 2026-01-31 09:30:00.123456
                [{"name":"Davis","born":"1990-05-17","column3":1}]
                [{"born":"1990-05-17","numbers":[1,2]}]
                [{"lastName":"Davis"}]
                [{"lastName":"Dunn"},{"lastName":"Davis"}]
                id\tlastName
                1\tDavis
                2\tDale
                3\tDunn
                4\tBlack
                {"lastName":"Davis"}
                [{"born":"1990-05-17","kind":{"name":"cat","legs":4}}]
                [{"id":1},{"id":2}]
                [{"id":3}]
                [{"id":3},{"id":1},{"id":2}]
                """);
    }

    @Test
    void aCycleIsOneLineThatNamesTheRelation() {
        assertThat(bash("app all"))
                .isEqualTo(new Run(
                        1,
                        "",
                        "cli all: error: the result has a cycle through Owner.pets -> Pet.owner; leave it out with the option for"
                                + " fields, mark one side with @JsonIgnore, or return a record\n"));
    }
}
