package io.github.aphelper.internal.command.result;

import static java.util.Objects.requireNonNull;

import io.burt.jmespath.Adapter;
import io.burt.jmespath.Expression;
import io.burt.jmespath.JmesPathException;
import io.burt.jmespath.JmesPathType;
import io.burt.jmespath.RuntimeConfiguration;
import io.burt.jmespath.function.ArgumentConstraint;
import io.burt.jmespath.function.ArgumentConstraints;
import io.burt.jmespath.function.BaseFunction;
import io.burt.jmespath.function.FunctionArgument;
import io.burt.jmespath.function.FunctionRegistry;
import io.burt.jmespath.jcf.JcfRuntime;
import io.burt.jmespath.node.Node;
import io.burt.jmespath.node.NodeFactory;
import io.burt.jmespath.node.Operator;
import io.burt.jmespath.node.StandardNodeFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/**
 * A JMESPath runtime that keeps every digit of a number. The library's own runtime computes with doubles, which would
 * make two large ids equal. This one also orders strings, as az and aws do.
 */
final class ExactRuntime extends JcfRuntime {
    private static final ArgumentConstraint NUMBER = ArgumentConstraints.typeOf(JmesPathType.NUMBER);
    private static final ArgumentConstraint NUMBERS = ArgumentConstraints.arrayOf(NUMBER);

    /** Matches a number with an exponent of at most four digits. A larger exponent would take too long to write out. */
    private static final Pattern DIGITS = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d{1,4})?");

    ExactRuntime() {
        super(RuntimeConfiguration.builder()
                .withFunctionRegistry(FunctionRegistry.defaultRegistry()
                        .extend(
                                new Contains(),
                                new Exact("abs", NUMBER, number -> exact(number).abs()),
                                new Exact(
                                        "ceil", NUMBER, number -> exact(number).setScale(0, RoundingMode.CEILING)),
                                new Exact(
                                        "floor", NUMBER, number -> exact(number).setScale(0, RoundingMode.FLOOR)),
                                new Exact("sum", NUMBERS, ExactRuntime::sum),
                                new Exact("avg", NUMBERS, ExactRuntime::average),
                                new Exact("to_number", ArgumentConstraints.anyValue(), ExactRuntime::number)))
                .build());
    }

    @Override
    public int compare(@Nullable Object one, @Nullable Object other) {
        return isFinite(one) && isFinite(other) ? exact(one).compareTo(exact(other)) : super.compare(one, other);
    }

    @Override
    public @Nullable Object parseString(String literal) {
        return JsonMapper.shared()
                .readerFor(Object.class)
                .with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .readValue(literal);
    }

    @Override
    public NodeFactory<Object> nodeFactory() {
        return new StandardNodeFactory<>(this) {
            @Override
            public Node<Object> createComparison(Operator operator, Expression<Object> left, Expression<Object> right) {
                return super.createComparison(
                        operator,
                        input -> rank(left.search(input), right.search(input), true),
                        input -> rank(left.search(input), right.search(input), false));
            }
        };
    }

    /**
     * Returns one operand of a comparison. Two strings are replaced by their {@code compareTo} result and 0, which the
     * library can order.
     */
    private static @Nullable Object rank(@Nullable Object left, @Nullable Object right, boolean ofLeft) {
        if (left instanceof String one && right instanceof String other) {
            return ofLeft ? one.compareTo(other) : 0;
        }
        return ofLeft ? left : right;
    }

    private static boolean isFinite(@Nullable Object value) {
        return value instanceof Number number
                && (!(number instanceof Double || number instanceof Float) || Double.isFinite(number.doubleValue()));
    }

    private static BigDecimal exact(@Nullable Object number) {
        if (!isFinite(number)) {
            throw new JmesPathException("cannot compute with " + number);
        }
        return number instanceof BigDecimal decimal ? decimal : new BigDecimal(String.valueOf(number));
    }

    private static BigDecimal sum(@Nullable Object numbers) {
        return ((Collection<?>) requireNonNull(numbers))
                .stream().map(ExactRuntime::exact).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static @Nullable Object average(@Nullable Object numbers) {
        int count = ((Collection<?>) requireNonNull(numbers)).size();
        BigDecimal sum = sum(numbers);
        return count == 0
                ? null
                : sum.divide(
                        BigDecimal.valueOf(count),
                        new MathContext(sum.precision() + MathContext.DECIMAL64.getPrecision()));
    }

    private static @Nullable Object number(@Nullable Object value) {
        return value instanceof String text && DIGITS.matcher(text).matches()
                ? new BigDecimal(text)
                : value instanceof Number ? value : null;
    }

    /**
     * Implements {@code contains} with numeric comparison. The library's function uses {@code equals}, for which the
     * int 5 is not the long 5.
     */
    private static final class Contains extends BaseFunction {
        Contains() {
            super(
                    "contains",
                    ArgumentConstraints.typeOf(JmesPathType.ARRAY, JmesPathType.STRING),
                    ArgumentConstraints.anyValue());
        }

        @Override
        protected <T> T callFunction(Adapter<T> runtime, List<FunctionArgument<T>> arguments) {
            T whole = arguments.get(0).value();
            T part = arguments.get(1).value();
            return runtime.createBoolean(
                    whole instanceof String text
                            ? (part instanceof String piece && text.contains(piece))
                            : runtime.toList(whole).stream().anyMatch(item -> runtime.compare(item, part) == 0));
        }
    }

    private static final class Exact extends BaseFunction {
        private final UnaryOperator<@Nullable Object> body;

        Exact(String name, ArgumentConstraint argument, UnaryOperator<@Nullable Object> body) {
            super(name, argument);
            this.body = body;
        }

        @Override
        @SuppressWarnings("unchecked")
        protected <T> @Nullable T callFunction(Adapter<T> runtime, List<FunctionArgument<T>> arguments) {
            return (T) body.apply(arguments.get(0).value());
        }
    }
}
