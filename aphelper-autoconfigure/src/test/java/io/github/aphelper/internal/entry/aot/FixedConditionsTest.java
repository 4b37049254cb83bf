package io.github.aphelper.internal.entry.aot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.aot.generate.FileSystemGeneratedFiles;
import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnThreading;
import org.springframework.boot.thread.Threading;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.mock.env.MockEnvironment;

/** A run is told apart from the build exactly if one of the conditions would choose other beans. */
class FixedConditionsTest {
    private static final Map<String, String> OF_BUILD = Map.of("mail.url", "smtp://a", "region", "eu-1", "level", "1");

    private MockEnvironment run = environment();

    @TempDir
    Path folder;

    static class InEurope implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return ((MockEnvironment) context.getEnvironment())
                    .getProperty("region", "")
                    .startsWith("eu");
        }
    }

    static class Either extends AnyNestedCondition {
        Either() {
            super(ConfigurationPhase.REGISTER_BEAN);
        }

        @ConditionalOnProperty("first")
        static class First {}
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnProperty(prefix = "mail", name = "url")
    static class Beans {
        @Bean
        @ConditionalOnBooleanProperty(name = "audit", matchIfMissing = true)
        @ConditionalOnBooleanProperty(name = "quiet", havingValue = false, matchIfMissing = true)
        String audit() {
            return "";
        }

        @Bean
        @Profile("prod & !local")
        String production() {
            return "";
        }

        @Bean
        @Conditional(InEurope.class)
        String european() {
            return "";
        }

        @Bean
        @Conditional(Either.class)
        String either() {
            return "";
        }

        @Bean
        @ConditionalOnExpression("${level} > 2")
        String advanced() {
            return "";
        }

        @Bean
        @ConditionalOnThreading(Threading.PLATFORM)
        String pooled() {
            return "";
        }
    }

    private static MockEnvironment environment() {
        MockEnvironment environment = new MockEnvironment();
        OF_BUILD.forEach(environment::setProperty);
        return environment;
    }

    private FixedCondition changedBy(String property, String value, boolean choseForServing) throws IOException {
        try (AnnotationConfigApplicationContext build = new AnnotationConfigApplicationContext()) {
            build.setEnvironment(environment());
            ConditionRecorder recorder = ConditionRecorder.install(build);
            build.register(Beans.class);
            build.refresh();
            recorder.write(build.getBeanFactory(), choseForServing, new FileSystemGeneratedFiles(kind -> folder));
        }
        try (URLClassLoader classes =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            return FixedCondition.findChanged(run.withProperty(property, value), classes);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "mail.url, smtp://b",
        "audit, TRUE",
        "quiet, false",
        "spring.profiles.active, test",
        "spring.profiles.active, 'prod,local'",
        "aphelper.mode, shell",
        "spring.main.web-application-type, none",
        "other, x"
    })
    void aValueThatChoosesTheSameBeansPasses(String property, String value) throws IOException {
        assertThat(changedBy(property, value, false)).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "mail.url, false, mail.url",
        "audit, false, audit",
        "quiet, true, quiet",
        "spring.profiles.active, prod, prod & !local",
        "region, us-1, region",
        "level, 3, level",
        "spring.threads.virtual.enabled, true, spring.threads.virtual.enabled",
        "spring.main.web-application-type, servlet, web-application-type",
        "first, x, first",
        "aphelper.mode, none, aphelper.mode"
    })
    void aValueThatWouldChooseOtherBeansIsNamed(String property, String value, String named) throws IOException {
        assertThat(changedBy(property, value, false).describe()).contains(named);
    }

    @Test
    void beansThatWereChosenForServingDoNotFitACommand() throws IOException {
        assertThat(changedBy("other", "x", true).describe()).contains("@ConditionalOnServing");
    }

    @Test
    void aPropertyThatOnlyTheBuildHadKeepsTheBuildsBeans() throws IOException {
        run = new MockEnvironment();
        assertThat(changedBy("other", "x", false)).isNull();
    }

    @Test
    void aPropertyOnlyForServingDoesNotPassForTheBuilds() throws IOException {
        run = new MockEnvironment();
        assertThat(changedBy("aphelper.service.serving-properties.mail.url", "smtp://a", false)
                        .describe())
                .contains("mail.url");
    }

    @Test
    void theFileHoldsNoValue() throws IOException {
        changedBy("other", "x", false);
        assertThat(folder.resolve("META-INF/aphelper/fixed-conditions"))
                .content()
                .contains("region")
                .doesNotContain("eu-1", "smtp");
    }
}
