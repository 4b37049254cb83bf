package io.github.aphelper.internal.entry.launcher;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes the variables and files that a start of the application depends on. If two callers get the same
 * description, they would get the same application. Any library may read any variable, so all variables count except
 * those that are listed as ignored.
 *
 * @param files paths, in which a name may have one {@code *}. Relative ones start from the caller's directory
 * @param ignoredVariables names, or prefixes that end in {@code *}
 */
public record StartConditions(List<String> files, List<String> ignoredVariables) {
    /**
     * These variables differ between prompts, terminals and tools, and are ignored. Help and colours read them from the
     * caller.
     */
    private static final List<String> OF_THE_TERMINAL = List.of(
            ("_ PWD OLDPWD SHLVL PS1 COLUMNS LINES TERM TERM_* COLORTERM COLORFGBG NO_COLOR FORCE_COLOR COMP_* GPG_TTY WINDOWID "
                            + "SSH_TTY SSH_CLIENT SSH_CONNECTION TMUX TMUX_PANE STY WINDOW XDG_SESSION_ID GNOME_TERMINAL_* ITERM_* KITTY_* "
                            + "KONSOLE_* ALACRITTY_* WEZTERM_* STARSHIP_* JAVA_MAIN_CLASS_* HYPERFINE_*")
                    .split(" "));

    /**
     * Make, shells and version managers set these for themselves, so they are ignored. The X of {@code make X=1} is the
     * user's, and counts.
     */
    private static final List<String> OF_WRAPPERS =
            List.of(("MAKEFLAGS MAKELEVEL MFLAGS MAKEOVERRIDES GNUMAKEFLAGS MAKE_TERMOUT MAKE_TERMERR MAKE_RESTARTS "
                            + "PS0 PS2 PS3 PS4 PROMPT_COMMAND HISTFILE HISTFILESIZE HISTSIZE HISTCONTROL SHELLOPTS BASHOPTS BASH_* ZSH_* "
                            + "fish_* __fish_* DIRENV_* PYENV_* _PYENV_* RBENV_* NODENV_* GOENV_* JENV_* ASDF_* MISE_* __MISE_* NVM_* FNM_* "
                            + "VOLTA_* _VOLTA_* SDKMAN_*")
                    .split(" "));

    /**
     * These tools put their own directories on the PATH, as pyenv does with {@code ~/.pyenv/versions/3.13.1/bin}. Those
     * are ignored too.
     */
    private static final List<String> VERSION_MANAGERS =
            List.of("pyenv rbenv nodenv goenv jenv asdf mise nvm fnm volta sdkman".split(" "));

    /** Returns the value of each condition, keyed by a name that a message can use. The values may be secrets. */
    public SortedMap<String, String> describe(Map<String, String> environment, Path directory) {
        SortedMap<String, String> conditions = new TreeMap<>();
        environment.forEach((name, value) -> {
            if (!isAmong(name, OF_THE_TERMINAL) && !isAmong(name, OF_WRAPPERS) && !isAmong(name, ignoredVariables)) {
                conditions.put("the variable " + name, name.equals("PATH") ? withoutVersionManagers(value) : value);
            }
        });
        find(directory)
                .forEach(
                        (file, attributes) -> conditions.put("the file " + file, new TreeMap<>(attributes).toString()));
        return conditions;
    }

    /** Returns a file that was changed after the given instant, or null if there is none. */
    public @Nullable Path changedSince(Instant moment, Path directory) {
        return find(directory).entrySet().stream()
                .filter(file -> file.getValue().get("ctime") instanceof FileTime changed
                        && changed.toInstant().isAfter(moment)
                        && !changed.toInstant().isAfter(Instant.now()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    /** The conditions that two descriptions disagree on. */
    public static List<String> differences(Map<String, String> one, Map<String, String> other) {
        return Stream.concat(one.keySet().stream(), other.keySet().stream())
                .filter(name -> !Objects.equals(one.get(name), other.get(name)))
                .distinct()
                .toList();
    }

    private static String withoutVersionManagers(String path) {
        Set<String> kept = new LinkedHashSet<>();
        for (String directory : path.split(":", -1)) {
            boolean managed = false;
            for (String name : directory.split("/", -1)) {
                managed |= VERSION_MANAGERS.contains(name.startsWith(".") ? name.substring(1) : name);
            }
            if (!managed) {
                kept.add(directory);
            }
        }
        return String.join(":", kept);
    }

    private static boolean isAmong(String name, List<String> patterns) {
        return patterns.stream().anyMatch(pattern -> matches(name, pattern));
    }

    private static boolean matches(String name, String pattern) {
        int star = pattern.indexOf('*');
        return star < 0
                ? name.equals(pattern)
                : name.length() >= pattern.length() - 1
                        && name.startsWith(pattern.substring(0, star))
                        && name.endsWith(pattern.substring(star + 1));
    }

    /**
     * Returns the matching files with their attributes. These include the change time (ctime), which differs even after
     * a copy that keeps the size and the modification time.
     */
    private Map<Path, Map<String, Object>> find(Path directory) {
        Map<Path, Map<String, Object>> found = new HashMap<>();
        Map<Path, List<String>> listings = new HashMap<>();
        for (String pattern : files) {
            for (Path file : expand(directory.toAbsolutePath().resolve(pattern), listings)) {
                try {
                    if (file.toFile().isFile()) {
                        found.put(file.normalize(), Files.readAttributes(file, "unix:ctime,ino,size"));
                    }
                } catch (IOException gone) {
                    found.remove(file.normalize());
                }
            }
        }
        return found;
    }

    private static List<Path> expand(Path pattern, Map<Path, List<String>> listings) {
        Path parent = pattern.getParent();
        if (parent == null || !pattern.toString().contains("*")) {
            return List.of(pattern);
        }
        List<Path> found = new ArrayList<>();
        for (Path folder : expand(parent, listings)) {
            for (String name : listings.computeIfAbsent(folder, StartConditions::names)) {
                if (matches(name, String.valueOf(pattern.getFileName()))) {
                    found.add(folder.resolve(name));
                }
            }
        }
        return found;
    }

    /**
     * Lists a folder, without the names that cannot be decoded. Under the C locale, Boot cannot open a file with a
     * non-ASCII name either.
     */
    private static List<String> names(Path folder) {
        return Stream.of(requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name -> name.indexOf('\uFFFD') < 0)
                .toList();
    }
}
