/** A web service that keeps accounts, with commands to administer them. */
@NullMarked
package io.github.aphelper.sample.service;

import org.jspecify.annotations.NullMarked;
