package io.github.aphelper.internal.core.model;

import java.util.List;
import java.util.Locale;

/** A definition's texts and the built-in ones in one language. */
public interface Texts {
    /** For a definition without a resource bundle. */
    Texts AS_WRITTEN = new Texts() {};

    /**
     * The translation of a built-in text, or a text of the definition with each {@code ${bundle:KEY}} filled in. It must never be
     * given what a user typed.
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
