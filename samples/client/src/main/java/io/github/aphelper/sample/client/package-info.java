/** A command-line client for the REST API of Kafka Connect. */
@NullMarked
package io.github.aphelper.sample.client;

import org.jspecify.annotations.NullMarked;
