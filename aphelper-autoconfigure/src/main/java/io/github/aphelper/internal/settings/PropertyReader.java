package io.github.aphelper.internal.settings;

import io.github.aphelper.internal.model.ValueType;
import io.github.aphelper.internal.python.PyNumbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads typed values. A blank value counts as none. */
record PropertyReader(PropertyLookup lookup) {
    @Nullable
    String text(String key) {
        String value = lookup.get(key);
        return value == null || value.isBlank() ? null : value.strip();
    }

    boolean flag(Property property, boolean absent) {
        String value = text(property.key());
        if (value == null) {
            return absent;
        } else if (ValueType.BOOL.read(value) instanceof Boolean truth) {
            return truth;
        }
        throw new InvalidSettingException(property.key(), value, "use true or false");
    }

    int count(Property property, int absent) {
        String value = text(property.key());
        if (value == null) {
            return absent;
        } else if (PyNumbers.parseInt(value) instanceof Long count && count >= 0 && count <= Integer.MAX_VALUE) {
            return count.intValue();
        }
        throw new InvalidSettingException(property.key(), value, "use a whole number from 0");
    }

    <E extends Enum<E>> E choice(Property property, E absent) {
        String value = text(property.key());
        if (value == null) {
            return absent;
        }
        List<String> names = new ArrayList<>();
        for (E constant : absent.getDeclaringClass().getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(value.replace('-', '_'))) {
                return constant;
            }
            names.add(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        throw new InvalidSettingException(property.key(), value, "use one of: " + String.join(", ", names));
    }
}
