package io.github.aphelper.internal.entry.early;

import io.github.aphelper.Cli;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.StringTokenizer;

/** Inspects the application's code, without Spring, for anything that could make an early answer wrong. */
public final class StartupHooks {
    private static final List<String> HOOKS = List.of(
            "EnvironmentPostProcessor",
            "ApplicationListener",
            "SpringApplicationRunListener",
            "PropertySourceLoader",
            "ConfigDataLocationResolver");

    private StartupHooks() {}

    /** Whether a library has a hook that could add properties. Boot's own hooks and ours add none that matter. */
    static boolean mayAddProperties(ClassLoader classes) {
        try {
            for (URL url : Collections.list(classes.getResources("META-INF/spring.factories"))) {
                Properties factories = new Properties();
                try (InputStream in = url.openStream()) {
                    factories.load(in);
                }
                for (String hook : factories.stringPropertyNames()) {
                    if (HOOKS.contains(hook.substring(hook.lastIndexOf('.') + 1))
                            && hasThirdParty(factories.getProperty(hook))) {
                        return true;
                    }
                }
            }
            return false;
        } catch (IOException | IllegalArgumentException unreadable) {
            return true;
        }
    }

    private static boolean hasThirdParty(String classNames) {
        for (StringTokenizer names = new StringTokenizer(classNames, ", "); names.hasMoreTokens(); ) {
            String name = names.nextToken();
            if (!name.startsWith("org.springframework.boot.") && !name.startsWith("io.github.aphelper.internal.")) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether the class file names Boot's annotation and does not name our auto-configuration, as an exclusion would. Searching
     * the bytes is far quicker than having Spring merge the annotations.
     */
    public static boolean plainlyEnablesStarter(Class<?> main) {
        try (InputStream in = main.getResourceAsStream("/" + main.getName().replace('.', '/') + ".class")) {
            String names = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            return (names.contains("/SpringBootApplication;") || names.contains("/EnableAutoConfiguration;"))
                    && !names.contains("AphelperAutoConfiguration");
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Whether a configuration class has a method that makes the definition. */
    public static boolean declaresCli(Class<?> configuration) {
        for (Method method : configuration.getDeclaredMethods()) {
            if (method.getReturnType() == Cli.class && !method.isSynthetic()) {
                return true;
            }
        }
        return false;
    }
}
