package io.github.aphelper.internal.command.result;

import java.util.Map;

/**
 * Describes the JSON of a method's result, as far as it is certain.
 *
 * @param schema a JSON Schema that requires no property, and is empty where the form is not certain
 * @param isObject whether the declared type is written as an object, so that it can be a tool's structured content as
 *     it is
 */
public record ResultSchema(Map<String, Object> schema, boolean isObject) {}
