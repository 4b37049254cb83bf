package io.github.aphelper.internal.core.definition;

import static java.util.Objects.requireNonNull;

import io.github.aphelper.internal.core.model.Action;
import io.github.aphelper.internal.core.model.ActionSpec;
import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.ArgumentHelp;
import io.github.aphelper.internal.core.model.Arity;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.RunOptions;
import io.github.aphelper.internal.core.model.Signature;
import io.github.aphelper.internal.core.model.Suppress;
import io.github.aphelper.internal.core.model.Syntax;
import io.github.aphelper.internal.core.model.ValueType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a command's {@code confirm}, and gives the command a {@code --yes} unless it has one. */
final class ConfirmReader {
    private static final String KEY = "confirm";
    private static final Pattern PLACEHOLDER = Pattern.compile("%%|%\\(([^)]*)\\)");

    private ConfirmReader() {}

    static void declareFlag(CommandDraft draft, Syntax syntax, SignatureBuilder builder) {
        if (question(draft.settings()) != null && builder.signature().flags().get(flag(syntax)) == null) {
            builder.add(
                    Argument.plain(
                            draft.settings().place(KEY),
                            List.of(flag(syntax)),
                            "yes",
                            Arity.NONE,
                            new ActionSpec(Action.STORE_TRUE, null, true, false),
                            new ArgumentHelp("do not ask for confirmation", List.of(), false, false)),
                    null,
                    null);
        }
    }

    /** {@code signatures} has the command's own signature first, and then those of its ancestors. */
    static RunOptions.@Nullable Confirmation read(CommandDraft draft, Syntax syntax, List<Signature> signatures) {
        Fields settings = draft.settings();
        String question = question(settings);
        if (question == null) {
            return null;
        }
        Argument yes =
                requireNonNull(signatures.get(0).flags().get(flag(syntax))).argument();
        if (draft.call().function() == null) {
            settings.misplaced(KEY, "this command has no function to confirm", "move it to the commands that run");
        } else if (yes.action() != Action.STORE_TRUE) {
            settings.misplaced(
                    KEY,
                    "confirm needs the flag " + flag(syntax) + ", which '" + yes.key() + "' has",
                    "give that argument the action store_true");
        } else if (signatures.get(0).arguments().stream()
                .anyMatch(other ->
                        other.dest().equals(yes.dest()) && !other.action().isSwitch())) {
            settings.misplaced(
                    KEY,
                    "another argument has the destination '" + yes.dest() + "', and would answer the question",
                    "rename that destination");
        }
        Set<String> known = new LinkedHashSet<>(
                Stream.ofNullable(syntax.unknownArgs()).map(Argument::dest).toList());
        for (Signature signature : signatures) {
            signature.arguments().stream()
                    .filter(argument -> argument.action() != Action.HELP
                            && argument.action() != Action.VERSION
                            && !argument.dest().equals(Suppress.TEXT))
                    .forEach(argument -> known.add(argument.dest()));
            known.addAll(signature.constants().keySet());
        }
        PLACEHOLDER
                .matcher(question)
                .results()
                .map(found -> found.group(1))
                .filter(name -> name != null && !known.contains(name))
                .forEach(name -> settings.error(
                        KEY,
                        "this command has no '" + name + "' to put in its question",
                        Diagnostic.nearest(name, known)));
        return new RunOptions.Confirmation(question, yes);
    }

    /**
     * Returns the question, or null if there is none. {@code true} selects the default question, and {@code false}
     * means no question.
     */
    private static @Nullable String question(Fields settings) {
        Object truth = settings.node(KEY) instanceof Node.Scalar scalar
                ? scalar.unquoted() == null ? scalar.data() : ValueType.BOOL.read(scalar.unquoted())
                : null;
        return truth instanceof Boolean asks ? asks ? "Do you want to continue?" : null : settings.prose(KEY);
    }

    private static String flag(Syntax syntax) {
        return ArgumentDeclarer.prefix(syntax).repeat(2) + "yes";
    }
}
