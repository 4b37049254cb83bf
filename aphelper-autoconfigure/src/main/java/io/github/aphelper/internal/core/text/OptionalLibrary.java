package io.github.aphelper.internal.core.text;

/** A dependency of the starter that an application may exclude, or must add itself. The feature that needs it then says which one is missing. */
public enum OptionalLibrary {
    TOML("org.tomlj.Toml", "org.tomlj:tomlj"),
    CSV("tools.jackson.dataformat.csv.CsvMapper", "tools.jackson.dataformat:jackson-dataformat-csv"),
    JMESPATH("io.burt.jmespath.JmesPath", "io.burt:jmespath-core"),
    MARKDOWN("org.commonmark.ext.gfm.tables.TablesExtension", "org.commonmark:commonmark-ext-gfm-tables");

    private final String className;
    private final String coordinates;

    OptionalLibrary(String className, String coordinates) {
        this.className = className;
        this.coordinates = coordinates;
    }

    /** The class whose presence shows that the library is there. */
    public String className() {
        return className;
    }

    public boolean isMissing() {
        try {
            Class.forName(className, false, OptionalLibrary.class.getClassLoader());
            return false;
        } catch (ClassNotFoundException | LinkageError absent) {
            return true;
        }
    }

    /** Returns a message such as {@code TOML needs the dependency org.tomlj:tomlj}. */
    public String neededBy(String feature) {
        return feature + " needs the dependency " + coordinates;
    }
}
