package io.github.aphelper.internal.command.result;

import io.github.aphelper.CommandException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;

/** Refuses a result whose class a native image cannot inspect. Jackson would see no property, and print an empty object. */
final class UnregisteredTypes extends ValueSerializerModifier {
    @Override
    public List<BeanPropertyWriter> changeProperties(
            SerializationConfig config, BeanDescription.Supplier bean, List<BeanPropertyWriter> properties) {
        Class<?> type = bean.getBeanClass();
        // Each class has a constructor, but an image shows none for a class that is not registered.
        if (!type.isInterface() && !Proxy.isProxyClass(type) && type.getDeclaredConstructors().length == 0) {
            throw new Refusal(type.getName());
        }
        return properties;
    }

    /** Returns the refusal that is behind a failure to write a result, or null if the failure has another cause. */
    static @Nullable CommandException behind(Throwable failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        if (cause instanceof Refusal refusal) {
            return advice(String.valueOf(refusal.getMessage()));
        } else if (cause.getClass()
                .getSimpleName()
                .matches("MissingReflectionRegistrationError|UnsupportedFeatureError")) {
            Matcher type = Pattern.compile("(?:[a-z]\\w*\\.)+[A-Z][\\w$]*(?=\\.\\w+\\(|#|\\. )")
                    .matcher(String.valueOf(cause.getMessage()));
            return advice(type.find() ? type.group() : "the result");
        }
        return null;
    }

    private static CommandException advice(String type) {
        return new CommandException("this native image cannot print " + type
                + "; declare it as the method's return type, or name it in @RegisterReflectionForBinding");
    }

    private static final class Refusal extends RuntimeException {
        Refusal(String type) {
            super(type);
        }
    }
}
