package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds an argument's flags and its destination. A positional has no flags. */
record ArgumentNames(List<String> flags, String dest) {
    /**
     * Suggests adding dashes if a positional got its name from {@code long} or {@code short}. Otherwise returns the
     * given fix.
     */
    static String orAddDashes(Fields fields, String fix) {
        Node name = fields.has("long") ? fields.node("long") : fields.node("short");
        return name == null ? fix : "for an option, write '" + (fields.has("long") ? "--" : "-") + name.data() + "'";
    }

    static @Nullable ArgumentNames read(CommandDraft.Entry entry, Syntax syntax) {
        Fields fields = entry.fields();
        List<String> names = Node.texts(entry.names(), fields.reporter());
        String dest = fields.text("dest");
        if (names.size() < entry.names().size()) {
            return null;
        } else if (names.isEmpty()) {
            return dest == null ? null : new ArgumentNames(List.of(), dest);
        }
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).isEmpty()) {
                fields.reporter().add(entry.names().get(i).place(), "a name cannot be empty", "name it, or write null");
                return null;
            }
        }
        if (names.size() == 1 && !syntax.startsWithPrefix(names.get(0))) {
            if (fields.has("dest")) {
                fields.misplaced(
                        "dest",
                        "a positional's name is its destination",
                        orAddDashes(fields, "use \"metavar\" to show another name in help"));
            } else if (fields.has("long") || fields.has("short")) {
                fields.reporter()
                        .warn(
                                entry.names().get(0).place(),
                                "'" + names.get(0) + "' has no dash, so it is a positional",
                                orAddDashes(fields, "") + "; a positional needs only its key, or \"flags\": [\""
                                        + names.get(0) + "\"]");
            }
            return new ArgumentNames(List.of(), names.get(0));
        }
        for (int i = 0; i < names.size(); i++) {
            if (!syntax.startsWithPrefix(names.get(i))) {
                String prefix = Character.toString(syntax.prefixChars().codePointAt(0));
                fields.reporter()
                        .add(
                                entry.names().get(i).place(),
                                "the flag '" + names.get(i) + "' does not start with a prefix character",
                                "write '" + prefix.repeat(names.get(i).length() == 1 ? 1 : 2) + names.get(i) + "'");
            }
        }
        return new ArgumentNames(names, dest != null ? dest : derive(names, syntax, fields));
    }

    private static String derive(List<String> flags, Syntax syntax, Fields fields) {
        String flag = flags.get(0);
        for (int i = 1; i < flags.size() && !syntax.isLong(flag); i++) {
            flag = syntax.isLong(flags.get(i)) ? flags.get(i) : flag;
        }
        int start = 0;
        while (start < flag.length() && syntax.isPrefix(flag.codePointAt(start))) {
            start += Character.charCount(flag.codePointAt(start));
        }
        if (start == flag.length()) {
            fields.error("dest", "no destination follows from the flag '" + flag + "'", "add \"dest\"");
        }
        return flag.substring(start).replace('-', '_');
    }
}
