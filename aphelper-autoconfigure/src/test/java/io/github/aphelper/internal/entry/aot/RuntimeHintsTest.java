package io.github.aphelper.internal.entry.aot;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.aphelper.App;
import io.github.aphelper.CliTester;
import io.github.aphelper.autoconfigure.AphelperAutoConfiguration;
import io.github.aphelper.internal.entry.launch.DefinitionAotProcessor;
import io.modelcontextprotocol.spec.McpSchema;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lombok.experimental.SuperBuilder;
import org.hibernate.validator.internal.constraintvalidators.bv.size.SizeValidatorForCharSequence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.TypeReference;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.javapoet.ClassName;
import org.springframework.util.ClassUtils;

/** Holds the hints for a native image against what the starter really reaches by reflection. */
class RuntimeHintsTest {
    private static final String DEFINITION = """
            meta: {}
            subcommands:
              fill:
                meta: {function: fill}
                args: {name: {}, sku: {}, code: {}, count: {type: int}, note: {}, tags: {nargs: +}}
              show: {meta: {function: show}, args: {format: {short: -o, action: output_format}, day: {long: --day, type: "enum:java.time.DayOfWeek"}}}
              build: {meta: {function: build}, args: {street: {}, grams: {type: int}}}
            """;

    /** The methods and constructors of the classes below that were called by reflection. */
    private static final Set<Executable> REACHED = ConcurrentHashMap.newKeySet();

    /** Notes its caller, unless plain code in this file called that. */
    static <T> T reached(T value) {
        List<StackWalker.StackFrame> frames = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(all -> all.skip(1).limit(2).toList());
        Class<?> owner = frames.get(0).getDeclaringClass();
        String name = frames.get(0).getMethodName();
        if (frames.get(1).getDeclaringClass().getNestHost() != RuntimeHintsTest.class) {
            Stream.<Executable>concat(Stream.of(owner.getDeclaredConstructors()), Stream.of(owner.getDeclaredMethods()))
                    .filter(member -> name.equals(member instanceof Constructor ? "<init>" : member.getName()))
                    .forEach(REACHED::add);
        }
        return value;
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = EvenValidator.class)
    public @interface Even {
        String message() default "must be even";

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class EvenValidator implements ConstraintValidator<Even, Integer> {
        public EvenValidator() {
            reached(null);
        }

        @Override
        public boolean isValid(Integer number, ConstraintValidatorContext context) {
            return number % 2 == 0;
        }
    }

    public record Sku(String text) {
        public static Sku of(String word) {
            return reached(new Sku(word));
        }
    }

    public static class Code {
        @Valid
        final Digits digits = new Digits();

        public Code(String word) {
            reached(null);
        }
    }

    public static class Digits {
        @Positive
        int getSum() {
            return reached(1);
        }
    }

    public static class Noted {
        public void setNote(String note) {
            reached(null);
        }
    }

    public static class Details extends Noted {
        Details() {
            reached(null);
        }

        public void setCount(@Even int count) {
            reached(null);
        }
    }

    public record Input(String name, Sku sku, Optional<@Valid Code> code, List<@Size(max = 3) String> tags) {
        public Input {
            reached(null);
        }
    }

    public sealed interface Shape permits Circle {}

    public static final class Circle implements Shape {
        public final Centre centre = new Centre();

        public Boolean isRound() {
            return reached(true);
        }
    }

    public static class Centre {
        public int getX() {
            return reached(1);
        }
    }

    public record Row(Map<String, Shape[]> shapes) {
        @Override
        public Map<String, Shape[]> shapes() {
            return reached(shapes);
        }
    }

    @SuperBuilder
    public static class Address {
        String street;
    }

    @SuperBuilder
    public static class Parcel extends Address {
        int grams;
    }

    static class Showing<T> {
        T value;

        public CompletableFuture<List<T>> show() {
            return reached(CompletableFuture.completedFuture(List.of(value)));
        }
    }

    static class Commands extends Showing<Row> {
        Commands() {
            value = new Row(Map.of("all", new Shape[] {new Circle()}));
        }

        public void fill(Input input, Details details) {
            reached(null);
        }

        public String build(Parcel parcel) {
            return parcel.street + parcel.grams;
        }
    }

    private static DefaultGenerationContext generate(ConfigurableApplicationContext context) {
        DefaultGenerationContext generation =
                new DefaultGenerationContext(new NameGenerator(ClassName.get("a", "B")), new InMemoryGeneratedFiles());
        new LibraryHints().registerHints(generation.getRuntimeHints(), context.getClassLoader());
        new DefinitionAotProcessor()
                .processAheadOfTime(context.getBeanFactory())
                .applyTo(generation, null);
        return generation;
    }

    private static Predicate<RuntimeHints> invoking(Executable member) {
        return member instanceof Method method
                ? RuntimeHintsPredicates.reflection().onMethodInvocation(method)
                : RuntimeHintsPredicates.reflection().onConstructorInvocation((Constructor<?>) member);
    }

    @Test
    void whatBindingValidationAndPrintingCallHasAHint() {
        App.of(DEFINITION, Commands.class).run(context -> {
            CliTester tester = context.getBean(CliTester.class);
            App.out(tester, "fill a b c 2 d e");
            assertThat(App.out(tester, "show -o json")).contains("\"x\":1", "\"round\":true");
            App.out(tester, "show -o table");

            RuntimeHints hints = generate(context).getRuntimeHints();
            assertThat(REACHED)
                    .hasSize(13)
                    .allSatisfy(member -> assertThat(hints).as("%s", member).matches(invoking(member)));
            assertThat(hints)
                    .matches(RuntimeHintsPredicates.reflection().onFieldAccess(Circle.class, "centre"))
                    .matches(RuntimeHintsPredicates.reflection().onType(DayOfWeek.class))
                    .matches(RuntimeHintsPredicates.reflection()
                            .onType(SizeValidatorForCharSequence.class)
                            .withMemberCategory(MemberCategory.INVOKE_DECLARED_CONSTRUCTORS));
        });
    }

    @Test
    void lomboksBuildersHaveHints() {
        App.of(DEFINITION, Commands.class).run(context -> {
            assertThat(App.out(context.getBean(CliTester.class), "build Main 5"))
                    .isEqualTo("Main5");
            Class<?> builder = Parcel.builder().getClass();
            assertThat(List.of(
                            Parcel.class.getMethod("builder"),
                            builder.getDeclaredConstructor(),
                            builder.getMethod("street", String.class),
                            builder.getMethod("grams", int.class),
                            builder.getMethod("build")))
                    .allSatisfy(member -> assertThat(generate(context).getRuntimeHints())
                            .as("%s", member)
                            .matches(invoking(member)));
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "apps/greeter.yaml",
                "apps/parts/greet.yaml",
                "META-INF/aphelper/decli.schema.json",
                "META-INF/aphelper/messages.properties",
                "io/github/aphelper/internal/core/completion/complete.sh",
                "io/github/aphelper/internal/entry/config/probe.factories",
                "org/commonmark/internal/util/entities.txt"
            })
    void aResourceThatIsReadHasAHint(String resource) {
        assertThat(getClass().getResource("/" + resource)).isNotNull();
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(AphelperAutoConfiguration.class))
                .withPropertyValues("aphelper.definition=classpath:apps/greeter.yaml", "aphelper.fail-fast=false")
                .run(context -> assertThat(generate(context).getRuntimeHints())
                        .matches(RuntimeHintsPredicates.resource().forResource(resource)));
    }

    /** Reads the sources for each class that the starter looks up by its name. */
    @Test
    void aClassThatIsLookedUpByNameHasAHint() throws IOException {
        Pattern lookup = Pattern.compile(
                "(?<!\\)\\.)(?:isPresent|resolveClassName|Class\\.forName)\\(\\s*(?:\"([\\w.$]+)\"|(\\w+))");
        Set<String> names = new TreeSet<>();
        try (Stream<Path> files =
                Files.walk(Path.of(System.getProperty("project.root", ".."), "aphelper-autoconfigure/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().matches(".*(Hints|Cli)\\.java"))
                    .toList()) {
                String source = Files.readString(file);
                lookup.matcher(source).results().forEach(call -> {
                    Matcher constant = Pattern.compile("\\b" + call.group(2) + " =\\s*\"([\\w.$]+)\";")
                            .matcher(source);
                    names.add(constant.find() ? constant.group(1) : String.valueOf(call.group(1)));
                });
            }
        }
        names.removeIf(name -> !ClassUtils.isPresent(name, null));
        App.of(DEFINITION, Commands.class).run(context -> {
            RuntimeHints hints = generate(context).getRuntimeHints();
            assertThat(names)
                    .contains("sun.misc.Signal", "org.quartz.Scheduler", "org.postgresql.PGConnection")
                    .allMatch(name -> RuntimeHintsPredicates.reflection()
                            .onType(TypeReference.of(name))
                            .test(hints));
        });
    }

    @Test
    void toolsBringTheProtocolsMessages() {
        Predicate<RuntimeHints> messages =
                RuntimeHintsPredicates.reflection().onMethodInvocation(McpSchema.CallToolResult.class, "content");
        App.of(DEFINITION, Commands.class)
                .run(context -> assertThat(messages).rejects(generate(context).getRuntimeHints()));
        App.of(DEFINITION.replace("meta: {}", "meta: {mcp: true}"), Commands.class)
                .run(context -> assertThat(messages).accepts(generate(context).getRuntimeHints()));
    }

    @ParameterizedTest
    @CsvSource({"auto, true", "one-shot, true", "service, false", "none, false"})
    void onlyACommandLineProgramGetsEveryArgument(String mode, boolean getsAll) {
        App.of(DEFINITION, Commands.class)
                .withPropertyValues("aphelper.mode=" + mode)
                .run(context -> {
                    String options = ((InMemoryGeneratedFiles) generate(context).getGeneratedFiles())
                            .getGeneratedFileContent(GeneratedFiles.Kind.RESOURCE, ImageOptions.FILE);
                    assertThat(options).contains("--enable-native-access");
                    assertThat(options.contains("-H:-ParseRuntimeOptions")).isEqualTo(getsAll);
                });
    }

    @ParameterizedTest
    @CsvSource({
        "-Xmx1g -Da=1 grep x, grep x, ",
        "grep -- -Dx, grep --, -Dx",
        "-Xmx1g grep -Xss1m, grep, -Xss1m",
        "grep -Xunknown, grep -Xunknown, "
    })
    void anArgumentIsTakenIfItFollowedTheCommandAndDidNotArrive(String ofProcess, String arrived, String taken) {
        assertThat(ImageRuntime.takenArgument(List.of(ofProcess.split(" ")), List.of(arrived.split(" "))))
                .isEqualTo(taken);
    }
}
