package io.github.aphelper;

/**
 * A bean of this type prints results of the type {@code T} in its own way. It also prints each item of a collection or
 * a stream that is declared to hold them. If several renderers fit, the first by {@code @Order} is used. No renderer is
 * used once the user has chosen fields.
 *
 * <pre>{@code
 * ResultRenderer<Invoice> invoices = (invoice, streams) -> streams.out().println(invoice.asLetter());
 * }</pre>
 *
 * @param <T> the type that it prints, which the bean's class or {@code @Bean} method must declare
 * @since 0.1.0
 */
@FunctionalInterface
public interface ResultRenderer<T> {
    /**
     * Prints one result.
     *
     * @param result what the method returned, or what its {@code Optional}, {@code Future} or {@code Mono} held
     * @param streams where to print
     * @throws Exception to fail the command
     */
    void render(T result, Streams streams) throws Exception;

    /**
     * Whether this renderer is used for a format. By default, this method returns true only for {@code auto} and
     * {@code table}, so that a user who asks for {@code json} gets JSON.
     *
     * @param format the format that was asked for, which is {@code auto} if none was
     */
    default boolean supports(String format) {
        return format.equals("auto") || format.equals("table");
    }
}
