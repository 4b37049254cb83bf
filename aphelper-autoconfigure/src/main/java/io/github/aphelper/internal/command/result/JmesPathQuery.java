package io.github.aphelper.internal.command.result;

import io.burt.jmespath.Expression;
import io.burt.jmespath.JmesPathException;
import io.burt.jmespath.parser.ParseError;
import io.burt.jmespath.parser.ParseException;
import io.github.aphelper.UsageException;
import org.jspecify.annotations.Nullable;

/** A JMESPath expression. This class is loaded only where the library is present. */
record JmesPathQuery(Expression<Object> expression, String errorPrefix) implements OutputOptions.Query {
    /** Compiles an expression, and throws a usage error if it is invalid. */
    static OutputOptions.Query compile(String text, String errorPrefix) {
        try {
            return new JmesPathQuery(new ExactRuntime().compile(text), errorPrefix);
        } catch (ParseException faulty) {
            ParseError first = faulty.iterator().next();
            throw new UsageException(errorPrefix + "column " + (first.position() + 1) + ": "
                    + first.message().replaceFirst(" expecting \\{.*", ""));
        } catch (NumberFormatException | StackOverflowError tooMuch) {
            throw new UsageException(errorPrefix + "the expression has too large an index, or is nested too deeply");
        }
    }

    @Override
    public @Nullable Object apply(@Nullable Object result) {
        try {
            return expression.search(result);
        } catch (JmesPathException wrongType) {
            throw new UsageException(errorPrefix + wrongType.getMessage());
        }
    }
}
