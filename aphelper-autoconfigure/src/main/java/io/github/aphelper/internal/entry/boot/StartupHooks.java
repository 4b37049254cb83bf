package io.github.aphelper.internal.entry.boot;

import io.github.aphelper.Cli;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.StringTokenizer;

/** Looks for code that could give the application properties that no file shows. */
final class StartupHooks {
    private static final List<String> HOOKS = List.of(
            "EnvironmentPostProcessor",
            "ApplicationListener",
            "SpringApplicationRunListener",
            "PropertySourceLoader",
            "ConfigDataLocationResolver");

    private StartupHooks() {}

    /** Boot's own hooks are known, and so are ours. */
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

    /** Whether a configuration class has a method that makes the definition. */
    static boolean declaresCli(Class<?> configuration) {
        for (Method method : configuration.getDeclaredMethods()) {
            if (method.getReturnType() == Cli.class && !method.isSynthetic()) {
                return true;
            }
        }
        return false;
    }
}
