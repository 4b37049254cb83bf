package io.github.aphelper.it;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts a class of the package {@code apps} as {@code app}, on a class path that is picked for it. */
abstract class ApplicationTest extends ProcessTest {
    /** These jars change an application just by being there, so each is left out unless it is asked for. */
    private static final Pattern OPTIONAL = Pattern.compile(
            "spring-boot-(?!autoconfigure|\\d)(.*)|(log4j-core|spring-shell-starter|spring-web(?:mvc|flux)|spring-modulith-[a-z-]*[a-z]|demo-app|(?:camel|db-scheduler)[a-z4-]*[a-z])(?:-\\d.*|\\.jar)");

    static final List<String> ALL =
            List.of(System.getProperty("surefire.test.class.path", System.getProperty("java.class.path"))
                    .split(File.pathSeparator));

    /**
     * Takes the starts of the optional jars' names, for Boot's modules without {@code spring-boot-}, and with a {@code
     * -} those of jars to leave out.
     */
    void install(String main, String... jars) throws IOException {
        String classPath = ALL.stream()
                .filter(entry -> {
                    String name = Path.of(entry).getFileName().toString();
                    Matcher optional = OPTIONAL.matcher(name);
                    boolean wanted = !optional.matches()
                            || Stream.of(jars).anyMatch(requireNonNullElse(optional.group(1), name)::startsWith);
                    return wanted && Stream.of(jars).noneMatch(("-" + name)::startsWith);
                })
                .collect(Collectors.joining(File.pathSeparator));
        Run.program(
                folder,
                "app",
                "exec '" + Run.JAVA + "' -XX:TieredStopAtLevel=1 -Dserver.address=127.0.0.1 $JAVA_OPTS -cp 'classes:"
                        + classPath + "' 'io.github.aphelper.it.apps." + main + "' \"$@\"");
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
