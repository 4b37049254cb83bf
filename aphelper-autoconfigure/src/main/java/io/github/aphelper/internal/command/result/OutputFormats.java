package io.github.aphelper.internal.command.result;

import io.github.aphelper.OutputFormat;
import io.github.aphelper.internal.core.model.OutputNames;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;

/** The names of the formats: the built-in ones, and those of {@link OutputFormat} beans. */
public final class OutputFormats {
    private final ListableBeanFactory beans;

    public OutputFormats(ListableBeanFactory beans) {
        this.beans = beans;
    }

    /** Looks a format up regardless of case, and returns its declared name, or null if there is no such format. */
    public @Nullable String find(String name) {
        if (name.equals(OutputNames.AUTO) || OutputNames.FORMATS.contains(name)) {
            return name;
        }
        return names().stream().filter(name::equalsIgnoreCase).findFirst().orElse(null);
    }

    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>(List.of(OutputNames.AUTO));
        names.addAll(OutputNames.FORMATS);
        names.addAll(beanNames().keySet());
        return names;
    }

    /** Returns the application's format of that name, which may replace a built-in one, or null if there is none. */
    @Nullable
    OutputFormat bean(String format) {
        String bean = beanNames().get(format);
        return bean == null ? null : beans.getBean(bean, OutputFormat.class);
    }

    private Map<String, String> beanNames() {
        Map<String, String> byFormat = new TreeMap<>();
        for (String bean : beans.getBeanNamesForType(OutputFormat.class, true, false)) {
            byFormat.put(bean.replaceFirst("(?<=.)OutputFormat$", ""), bean);
        }
        return byFormat;
    }
}
