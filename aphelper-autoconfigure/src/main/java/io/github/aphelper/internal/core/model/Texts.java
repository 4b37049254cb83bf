package io.github.aphelper.internal.core.model;

import java.util.List;
import java.util.Locale;

/** A definition's texts and the built-in ones in one language. */
public interface Texts {
    /** Leaves all texts unchanged, for a definition without a resource bundle. */
    Texts AS_WRITTEN = new Texts() {};

    /**
     * Translates a built-in text, or fills in each {@code ${bundle:KEY}} in a text of the definition. Never pass it
     * text that a user typed.
     */
    default String get(String text) {
        return text;
    }

    default Texts in(Locale locale) {
        return this;
    }

    /** The translations that cannot be read, for the check. */
    default List<Diagnostic> faults() {
        return List.of();
    }
}
