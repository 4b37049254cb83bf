package io.github.aphelper.internal.shell;

import io.github.aphelper.internal.completion.Walk;
import io.github.aphelper.internal.help.Display;
import io.github.aphelper.internal.help.Role;
import io.github.aphelper.internal.help.Styled;
import io.github.aphelper.internal.model.Program;
import io.github.aphelper.internal.run.OtherCommands;
import io.github.aphelper.internal.run.Session;
import io.github.aphelper.internal.text.Harmless;
import io.github.aphelper.internal.text.ShellLine;
import java.util.List;
import java.util.stream.Stream;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;

/** Colours each word by what it is, as it is typed. A last word that may still become known is left plain. */
final class LineHighlighter extends DefaultHighlighter {
    private final Session session;
    private final SpringShellCommands others;
    private final Display display;

    LineHighlighter(Session session, SpringShellCommands others, Display display) {
        this.session = session;
        this.others = others;
        this.display = display;
    }

    @Override
    public AttributedString highlight(LineReader reader, String buffer) {
        boolean searching = reader.getSearchTerm() != null || reader.getRegionActive() != LineReader.RegionType.NONE;
        if (searching
                || display.theme() == null
                || buffer.indexOf('\t') >= 0
                || !Harmless.text(buffer).equals(buffer)) {
            return super.highlight(reader, buffer);
        }
        return AttributedString.fromAnsi(display.show(paint(buffer)));
    }

    Styled paint(String buffer) {
        Styled line = Styled.of(buffer);
        ShellLine split = ShellLine.split(buffer);
        List<String> texts = split.texts();
        Program program = session.executor().program();
        int elsewhere = OtherCommands.mayClaim(texts, program.root()) ? nameLength(texts) : 0;
        Walk walk = new Walk(program);
        for (int i = 0; i < (elsewhere > 0 ? elsewhere : texts.size()); i++) {
            ShellLine.Word word = split.words().get(i);
            boolean growing = word.to() == buffer.length() && mayGrow(walk, word.text(), i == 0);
            Role role = switch (elsewhere > 0 ? Walk.Kind.COMMAND : walk.take(word.text())) {
                case COMMAND -> Role.COMMAND;
                case FLAG -> Role.FLAG;
                case VALUE -> Role.TEXT;
                case UNKNOWN -> growing ? Role.TEXT : Role.ERROR;
            };
            line.paint(word.from(), word.to(), role.key());
        }
        return line;
    }

    /** How many of the words name a built-in, or lead to one of the application's own commands. */
    private int nameLength(List<String> words) {
        int length = 0;
        while (length < words.size()
                && others.nextWords(words.subList(0, length)).containsKey(words.get(length))) {
            length++;
        }
        return length == 0 && session.builtins().containsKey(words.get(0)) ? 1 : length;
    }

    private boolean mayGrow(Walk walk, String word, boolean first) {
        Walk.Prospect prospect = walk.prospect(word);
        Stream<String> names = first
                ? Stream.concat(session.builtins().keySet().stream(), others.descriptions().keySet().stream())
                : Stream.of();
        return !prospect.words().isEmpty()
                || Stream.concat(names, prospect.offer().choices().stream()).anyMatch(name -> name.startsWith(word));
    }
}
