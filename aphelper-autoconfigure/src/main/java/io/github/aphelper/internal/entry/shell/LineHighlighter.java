package io.github.aphelper.internal.entry.shell;

import io.github.aphelper.internal.core.completion.PartialLine;
import io.github.aphelper.internal.core.help.Display;
import io.github.aphelper.internal.core.help.Role;
import io.github.aphelper.internal.core.help.StyledText;
import io.github.aphelper.internal.core.model.Program;
import io.github.aphelper.internal.core.text.ControlCharacters;
import io.github.aphelper.internal.core.text.Pipeline;
import io.github.aphelper.internal.core.text.ShellLine;
import io.github.aphelper.internal.entry.springshell.SpringShellCommands;
import java.util.List;
import java.util.stream.Stream;
import org.jline.reader.LineReader;
import org.jline.reader.impl.DefaultHighlighter;
import org.jline.utils.AttributedString;

/**
 * Colours commands, flags and unknown words as the user types. The word at the end stays plain while it is the start of
 * a known one, so {@code gre} is not shown as an error on the way to {@code greet}.
 */
final class LineHighlighter extends DefaultHighlighter {
    private final ShellSession session;
    private final SpringShellCommands springShell;
    private final Display display;

    LineHighlighter(ShellSession session, SpringShellCommands springShell, Display display) {
        this.session = session;
        this.springShell = springShell;
        this.display = display;
    }

    @Override
    public AttributedString highlight(LineReader reader, String buffer) {
        boolean searching = reader.getSearchTerm() != null || reader.getRegionActive() != LineReader.RegionType.NONE;
        if (searching
                || display.theme() == null
                || buffer.indexOf('\t') >= 0
                || !ControlCharacters.escape(buffer).equals(buffer)) {
            return super.highlight(reader, buffer);
        }
        return AttributedString.fromAnsi(display.show(StyledText.join(
                "\n",
                ShellLine.logicalLines(buffer, session.hasOperators()).stream()
                        .map(this::paint)
                        .toList())));
    }

    StyledText paint(String buffer) {
        StyledText line = StyledText.of(buffer);
        Pipeline pipeline = session.parse(buffer);
        List<String> texts = pipeline.words();
        Program program = session.executor().program();
        int otherNameWords = session.isForDefinition(texts) ? 0 : nameLength(texts);
        PartialLine partialLine = new PartialLine(program);
        for (int i = 0; i < (otherNameWords > 0 ? otherNameWords : texts.size()); i++) {
            ShellLine.Word word = pipeline.command().get(i);
            boolean growing = word.to() == buffer.length() && mayGrow(partialLine, word.text(), i == 0);
            Role role = switch (otherNameWords > 0 ? PartialLine.Kind.COMMAND : partialLine.take(word.text())) {
                case COMMAND -> Role.COMMAND;
                case FLAG -> Role.FLAG;
                case VALUE -> Role.TEXT;
                case UNKNOWN -> growing ? Role.TEXT : Role.ERROR;
            };
            line.paint(word.from(), word.to(), role.key());
        }
        return line;
    }

    /** Counts the leading words that name a built-in or a Spring Shell command. */
    private int nameLength(List<String> words) {
        int length = 0;
        while (length < words.size()
                && springShell.nextWords(words.subList(0, length)).containsKey(words.get(length))) {
            length++;
        }
        return length == 0 && session.builtins().containsKey(words.get(0)) ? 1 : length;
    }

    private boolean mayGrow(PartialLine partialLine, String word, boolean first) {
        PartialLine.NextWord nextWord = partialLine.nextWord(word);
        Stream<String> names = first
                ? Stream.concat(session.builtins().keySet().stream(), springShell.descriptions().keySet().stream())
                : Stream.of();
        return !nextWord.words().isEmpty()
                || Stream.concat(names, nextWord.offer().choices().stream()).anyMatch(name -> name.startsWith(word));
    }
}
