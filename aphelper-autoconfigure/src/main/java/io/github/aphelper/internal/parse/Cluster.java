package io.github.aphelper.internal.parse;

import io.github.aphelper.internal.model.Command;
import io.github.aphelper.internal.model.FlagIndex;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One word taken apart into its flags, as {@code -xvf} is {@code -x -v -f}.
 *
 * @param switches the leading flags, which take no value
 * @param last the flag that may take values; null if the word goes on with an unknown letter
 * @param unknown in that case, the rest of the word as a flag of its own
 */
public record Cluster(List<FlagIndex.Flag> switches, Token.@Nullable Known last, String unknown) {
    public static Cluster split(Token.Known token, Command command) {
        String letters = token.attached();
        if (letters == null
                || token.afterEquals()
                || command.syntax().isLong(token.flag().spelling())) {
            return new Cluster(List.of(), token, "");
        }
        List<FlagIndex.Flag> switches = new ArrayList<>(2);
        FlagIndex.Flag flag = token.flag();
        int prefix = flag.spelling().codePointAt(0);
        int at = 0;
        while (at < letters.length()
                && flag.argument().arity().max() == 0
                && !command.syntax().isPrefix(letters.codePointAt(at))) {
            switches.add(flag);
            int after = at + Character.charCount(letters.codePointAt(at));
            flag = command.signature().flags().get(prefix, letters.codePointAt(at));
            if (flag == null) {
                return new Cluster(switches, null, Character.toString(prefix) + letters.substring(at));
            } else if (letters.startsWith("=", after)) {
                return new Cluster(switches, new Token.Known(flag, letters.substring(after + 1), true), "");
            }
            at = after;
        }
        return new Cluster(
                switches, new Token.Known(flag, at < letters.length() ? letters.substring(at) : null, false), "");
    }
}
