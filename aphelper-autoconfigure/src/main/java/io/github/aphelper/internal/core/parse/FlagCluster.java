package io.github.aphelper.internal.core.parse;

import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.FlagIndex;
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
public record FlagCluster(List<FlagIndex.Flag> switches, Token.@Nullable Known last, String unknown) {
    public static FlagCluster split(Token.Known token, Command command) {
        String letters = token.attached();
        if (letters == null
                || token.afterEquals()
                || command.syntax().isLong(token.flag().spelling())) {
            return new FlagCluster(List.of(), token, "");
        }
        List<FlagIndex.Flag> switches = new ArrayList<>();
        FlagIndex.Flag flag = token.flag();
        String prefix = Character.toString(flag.spelling().codePointAt(0));
        int at = 0;
        while (at < letters.length()
                && flag.argument().followingWords().max() == 0
                && !command.syntax().isPrefix(letters.codePointAt(at))) {
            switches.add(flag);
            int after = at + Character.charCount(letters.codePointAt(at));
            flag = command.signature().flags().get(prefix + letters.substring(at, after));
            if (flag == null) {
                return new FlagCluster(switches, null, prefix + letters.substring(at));
            } else if (letters.startsWith("=", after)) {
                return new FlagCluster(switches, new Token.Known(flag, letters.substring(after + 1), true), "");
            }
            at = after;
        }
        return new FlagCluster(
                switches, new Token.Known(flag, at < letters.length() ? letters.substring(at) : null, false), "");
    }
}
