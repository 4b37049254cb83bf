/**
 * Declarative command-line programs. A definition in JSON or YAML, named by the property {@code aphelper.definition},
 * describes the commands, and each command's {@code function} names a public method of a bean.
 *
 * <pre>{@code
 * // meta: {function: greeter.greet}
 * // args: {name: {}, dry_run: {long: --dry-run, action: store_true}}
 * public String greet(String name, boolean dryRun) { ... }
 * }</pre>
 *
 * <h2>Parameters</h2>
 *
 * <p>A parameter gets the value of the same name, or of the name in its {@link Arg}, converted to its type. A record or
 * a POJO is filled member by member in the same way. A method may also take {@link Arguments}, {@link Streams},
 * {@link Progress}, {@link Prompter} and {@link ExitCode}. A missing value is empty for an {@code Optional}, a
 * collection, an array or a map, false for a {@code boolean}, 0 for an unused {@code count}, a usage error for any
 * other primitive, and null otherwise. A parameter without a matching argument is a {@link DefinitionException} at
 * start-up.
 *
 * <h2>Results</h2>
 *
 * <ul>
 *   <li>{@code void} and null give exit code 0, and an {@code int} is the exit code.
 *   <li>Text and other simple values are printed as a line, and a {@code byte[]} is written as it is.
 *   <li>A record, POJO, map, collection, array or {@code Stream} is a table on a terminal, and JSON in a pipe.
 *   <li>An {@code Optional} or a {@code Future} counts as what it holds.
 *   <li>An exception prints its message and by default ends with 1. A {@link UsageException} ends with 2.
 * </ul>
 *
 * <p>{@link CommandInterceptor} wraps commands, {@link CliTester} runs them in tests, and {@link Cli} parses a command
 * line without Spring.
 *
 * @since 0.1.0
 */
@NullMarked
package io.github.aphelper;

import org.jspecify.annotations.NullMarked;
