package io.github.aphelper.internal.core.definition;

import io.github.aphelper.internal.core.model.Argument;
import io.github.aphelper.internal.core.model.Diagnostic;
import io.github.aphelper.internal.core.model.Place;
import io.github.aphelper.internal.core.python.Placeholder;
import io.github.aphelper.internal.core.python.PyValues;
import io.github.aphelper.internal.core.python.Template;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the placeholders in an argument's help that cannot be filled. */
final class HelpCheck {
    private HelpCheck() {}

    /** Receives a finding, and reports it as an error or as a warning. */
    interface Report {
        void add(Place place, String message, String fix);
    }

    static void check(Argument argument, Place place, Report report) {
        String help = argument.help().text();
        if (help.indexOf('%') < 0) {
            return;
        }
        Map<String, @Nullable Object> values = argument.helpValues("");
        Template.expand(help, values, new Template.Sink() {
            @Override
            public void literal(int from, int to) {}

            @Override
            public void value(int at, String name, String text) {}

            @Override
            public void unfilled(int at, @Nullable Placeholder placeholder) {
                if (placeholder == null) {
                    report.add(
                            place,
                            "a placeholder in this help is incomplete",
                            "write it as %(default)s, or write %% for a percent sign");
                } else if (values.containsKey(placeholder.name())) {
                    String value = PyValues.repr(values.get(placeholder.name()));
                    report.add(
                            place,
                            help.substring(at, placeholder.end()) + " cannot show " + value,
                            "write %(" + placeholder.name() + ")s");
                } else {
                    report.add(
                            place,
                            "this argument has no '" + placeholder.name() + "' to put in its help",
                            Diagnostic.nearest(placeholder.name(), values.keySet()));
                }
            }
        });
    }
}
