package io.github.aphelper;

/**
 * Reports that a definition cannot be read, or does not fit the application's beans. {@link Cli}'s factory methods
 * throw it, and so does the check at start-up. The message is ready to print, and lists up to 100 faults, each with its
 * place and the likely fix:
 *
 * <pre>
 * cli.yaml:4:34: error: unknown action 'stroe_true'
 *   at args.force.action
 *   | force: {long: --force, action: stroe_true}
 *   |                                ^
 *   fix: did you mean 'store_true'?
 * </pre>
 *
 * @since 0.1.0
 */
public final class DefinitionException extends RuntimeException {
    /** Creates the exception from a report that is ready to print. */
    public DefinitionException(String report) {
        super(report);
    }
}
