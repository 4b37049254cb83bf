package io.github.aphelper.internal.command.result;

import java.util.List;
import java.util.ServiceLoader;
import org.springframework.core.KotlinDetector;
import tools.jackson.databind.JacksonModule;

/** Finds Jackson's Kotlin module, and none of the others that the class path may offer. */
public final class KotlinModules {
    private KotlinModules() {}

    public static List<JacksonModule> find() {
        return KotlinDetector.isKotlinReflectPresent()
                ? ServiceLoader.load(JacksonModule.class, KotlinModules.class.getClassLoader()).stream()
                        .filter(module -> module.type().getSimpleName().equals("KotlinModule"))
                        .map(ServiceLoader.Provider::get)
                        .toList()
                : List.of();
    }
}
