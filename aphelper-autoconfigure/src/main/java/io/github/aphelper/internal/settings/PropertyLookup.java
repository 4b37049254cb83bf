package io.github.aphelper.internal.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Somewhere that properties come from. */
public interface PropertyLookup {
    @Nullable
    String get(String key);

    /** A list, given with indexes or with commas; null if the property is not set at all. */
    @Nullable
    List<String> list(String key);
}
