package io.github.aphelper.internal.core.docs;

import io.github.aphelper.internal.core.help.HelpOutline;
import io.github.aphelper.internal.core.model.Command;
import io.github.aphelper.internal.core.model.Route;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A distinct link target for each command of a document, spelt as GitHub spells the anchors of headings. */
final class Anchors {
    private final IdentityHashMap<Command, String> byCommand = new IdentityHashMap<>();

    Anchors(List<HelpOutline> outlines) {
        Set<String> taken = new HashSet<>();
        for (HelpOutline outline : outlines) {
            String plain =
                    outline.title().toLowerCase(Locale.ROOT).replace(' ', '-').replaceAll("[^\\p{L}\\p{N}_-]", "");
            String anchor = plain;
            for (int i = 1; anchor.isEmpty() || !taken.add(anchor); i++) {
                anchor = plain + "-" + i;
            }
            byCommand.put(outline.route().command(), anchor);
        }
    }

    /** Returns the command's anchor, or null if the document does not include the command. */
    @Nullable
    String of(@Nullable Route route) {
        return route == null ? null : byCommand.get(route.command());
    }
}
